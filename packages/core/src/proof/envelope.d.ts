import type { ImportedProofKey } from '../model/key.ts';
import { type Proof } from '../model/proof.ts';
import type { ProofPolicy } from './policy.ts';
/** Steps 1 and 2 for an EPOP envelope (§3). */
export declare function readEnvelope(text: unknown, policy: ProofPolicy): Proof;
/** Outside a key rotation, an envelope that declares a key must declare the one that signed it. */
export declare function checkDeclaredKey({ declaredJkt }: Proof, { jkt }: ImportedProofKey): void;
