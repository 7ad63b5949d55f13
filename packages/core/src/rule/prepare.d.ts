import type { Scheme } from '../model/auth.ts';
import type { Rctx } from '../model/proof.ts';
import { type ContextTypes } from '../model/proof.ts';
import { type Resource } from '../model/resource.ts';
import type { RoutePattern } from '../model/route-pattern.ts';
import { NO_ID } from '../model/target.ts';
import { type PreparedBind } from './bind.ts';
import { type ClaimCheck } from './claims.ts';
import type { Rule } from './rule.ts';
/** A rule member that computes its value from the request. */
export type RuleFunction = (request: never) => unknown;
/** The verifier's own requirements, which a rule can only make stricter. */
export interface RulePolicy {
    schemes: readonly Scheme[];
    maxAge: number;
    requireCnonce: boolean;
    contextTypes: ContextTypes;
    canIntrospect: boolean;
}
/** A rule that has been checked against a verifier's policy, with every default filled in. */
export interface PreparedRule {
    schemes: readonly Scheme[];
    /** Whether `schemes` came from the rule, which thereby opts in to schemes that bind less. */
    hasExplicitSchemes: boolean;
    /** Whether the rule sets `rctx`, `actx` or `cnonce`. */
    bindsProof: boolean;
    maxAge: number;
    requireCnonce: boolean;
    required: readonly (keyof Rctx)[] | undefined;
    requireQuery: boolean;
    res: Resource | RuleFunction | undefined;
    method: string | RuleFunction | undefined;
    id: string | typeof NO_ID | RuleFunction | undefined;
    actx: Rule['actx'] | RuleFunction;
    bind: PreparedBind | undefined;
    scope: readonly string[] | RuleFunction | undefined;
    /** The scopes that are known before any request. */
    fixedScopes: readonly string[];
    anyScope: readonly string[] | undefined;
    claims: readonly ClaimCheck[] | undefined;
    resource: string | undefined;
    introspect: boolean;
    acr: readonly string[] | undefined;
    maxAuthAge: number | undefined;
    authorize: Rule<never>['authorize'];
    optional: boolean;
    except: readonly RoutePattern[] | undefined;
}
/** A plain copy of a rule, whose methods stay bound to the original. */
export declare function copyRule<R extends Rule<never>>(rule: R): R;
export declare function prepareRule(given: Rule<never>, policy: RulePolicy): PreparedRule;
/** Reads scopes or `acr` values, given as a space-separated string or a list, into a non-empty list. */
export declare function readScopes(value: unknown, name: string): string[];
