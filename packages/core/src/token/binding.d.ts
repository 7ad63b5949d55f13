import type { ImportedProofKey } from '../model/key.ts';
import { type Proof } from '../model/proof.ts';
import type { Target } from '../model/target.ts';
import type { AccessToken, RawToken } from '../model/token.ts';
import type { TokenPolicy } from './policy.ts';
/** Step 5: the token must be bound to the key that signed the proof (EPOP §5 step 8, RFC 9449 §4.3). */
export declare function checkKeyBinding(token: AccessToken, signer: ImportedProofKey): Promise<void>;
/** Step 5 for DPoP: the proof's `ath` must be this token's hash. Only a generic proof may leave it out. */
export declare function checkAth(proof: Proof, raw: RawToken, token: AccessToken, required: boolean): Promise<void>;
/** Step 5 without a proof: the token is unbound, or bound to the caller's certificate (RFC 8705 §3). */
export declare function checkBearerBinding(token: AccessToken, target: Target, policy: TokenPolicy): Promise<void>;
