import { type LabelMap } from '../cbor/type-checks.ts';
import type { ClaimResult } from './match.ts';
import type { CatPolicy } from './options.ts';
/** RFC 8392 §3 says to ignore unknown claims. One that may be a restriction cannot be evaluated instead. */
export declare function evaluateUnknownClaim(label: number | string, claims: LabelMap, policy: CatPolicy): ClaimResult;
