import type { Awaitable } from '@epop/core/internal/util';
/**
 * Whether a claim holds, or `undefined` if it cannot be evaluated. That must differ from `false`, which under `nor`
 * would let the request through.
 */
export type ClaimResult = boolean | undefined;
export declare function allHold(results: readonly ClaimResult[]): ClaimResult;
export declare function anyHolds(results: readonly ClaimResult[]): ClaimResult;
/** Conditions on a string. All that are given must hold, and `{}` matches every string. */
export interface TextMatch {
    exact?: string;
    prefix?: string;
    suffix?: string;
    contains?: string;
}
export declare const MATCH_KEYS: {
    readonly exact: 0;
    readonly prefix: 1;
    readonly suffix: 2;
    readonly contains: 3;
};
/**
 * Whether every condition in a CAT match map holds. Regular expressions and SHA-512/256 cannot be evaluated.
 * Neither can a condition that fails on the text but holds once `decode` is applied to both sides, because another
 * encoding of a forbidden URL would otherwise pass under `nor`.
 */
export declare function matchText(match: unknown, text: string, decode?: (text: string) => string): Awaitable<ClaimResult>;
