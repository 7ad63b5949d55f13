import type { TokenUse } from '@epop/core/internal/formats';
import type { Awaitable } from '@epop/core/internal/util';
import { type LabelMap } from '../cbor/type-checks.ts';
import { type ClaimResult } from './match.ts';
import type { CatPolicy } from './options.ts';
export declare const HEADER_NAME: RegExp;
/** What a token's claims are evaluated against: the format's options and the current request. */
export interface Evaluation {
    policy: CatPolicy;
    use: TokenUse;
}
/** Evaluates one claim. `readRegistered` has already checked the types of the registered claims. */
export declare function evaluateClaim(label: number | string, claims: LabelMap, nested: boolean, evaluation: Evaluation): Awaitable<ClaimResult>;
