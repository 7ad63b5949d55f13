import { type Proof } from '../model/proof.ts';
import type { DpopPolicy } from './policy.ts';
/** Steps 1 and 2 for a DPoP proof (RFC 9449 §4.2) or, where allowed, a generic one in any format. */
export declare function readDpopProof(input: unknown, allowGeneric: boolean, policy: DpopPolicy): Proof;
