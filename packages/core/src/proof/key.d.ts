import type { ImportedProofKey, ProofKey } from '../model/key.ts';
import type { Proof } from '../model/proof.ts';
import type { ProofPolicy } from './policy.ts';
/** Step 2: the algorithm must be allowed, and the JWK must be a public key for that algorithm. */
export declare function readProofKey(alg: unknown, jwk: unknown, policy: ProofPolicy): ProofKey;
/** Step 4: the proof was signed by the key in its header. */
export declare function checkSignature({ key, signed, signature }: Proof, policy: ProofPolicy): Promise<ImportedProofKey>;
