import { type Action, type Revision } from './actions.ts';
import { MATCH_KINDS } from './match-scopes.ts';
import { type Name } from './names.ts';
/** Conditions on the bytes of a name. All that are given must hold, and `{}` matches every name. */
export type NameMatch = Partial<Record<(typeof MATCH_KINDS)[number], Name>>;
/** A list of actions, and the names on which they are allowed. The namespace is matched as one string. */
export interface MoqtScope {
    actions: readonly Action[];
    namespace: NameMatch;
    track: NameMatch;
}
/** At most one condition on a name. `{}` matches every name. */
export type FieldMatch = Omit<NameMatch, 'contains'>;
/** A scope that matches the namespace field by field. */
export interface MoqtFieldScope {
    actions: readonly Action[];
    /** A name or a condition for each leading field. More fields may follow, unless the list ends in `null`. */
    namespace: readonly (Name | FieldMatch | null)[];
    track: FieldMatch;
}
/**
 * Without a `revision`, it uses the earliest that can express every scope, because the most relays can read that
 * one.
 */
export declare function writeScopes(value: unknown, path: string, wanted: Revision | undefined): unknown;
