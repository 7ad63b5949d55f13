import { type BinaryString } from './names.ts';
import type { Operation } from './operation.ts';
/** The kinds of match, in the order of their keys. */
export declare const MATCH_KINDS: readonly ['exact', 'prefix', 'suffix', 'contains'];
/** Whether any scope allows the operation. Returns `undefined` if none does and at least one cannot be evaluated. */
export declare function matchScopes(claim: unknown, operation: Operation, separator: string | undefined): boolean | undefined;
/**
 * Joins a namespace's fields. Returns `undefined` if another namespace would give the same string, as (a, b) and
 * (a/b) do.
 */
export declare function joinNamespace(fields: readonly BinaryString[], separator: string | undefined): string | undefined;
