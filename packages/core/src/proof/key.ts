import { readPublicJwk, thumbprint } from '../crypto/jwk.ts'
import { importPublicKey } from '../crypto/public-key.ts'
import type { ImportedProofKey, ProofKey } from '../model/key.ts'
import type { Proof } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import { avoidPretenuring } from '../util/memory-size.ts'
import type { ProofPolicy } from './policy.ts'

/** Step 2: the algorithm must be allowed, and the JWK must be a public key for that algorithm. */
export function readProofKey(alg: unknown, jwk: unknown, policy: ProofPolicy): ProofKey {
  const allowed = policy.algorithms.find((candidate) => candidate === alg)
  if (!allowed) throw new Refusal('proof_algorithm', policy.algorithms, alg)
  return avoidPretenuring({ alg: allowed, jwk: readPublicJwk(jwk, allowed), signer: undefined })
}

/** Step 4: the proof was signed by the key in its header. */
export async function checkSignature(
  { key, signed, signature }: Proof,
  policy: ProofPolicy,
): Promise<ImportedProofKey> {
  // Awaiting a cached key too lets concurrent requests check their signatures back to back, which is faster.
  key.signer = await (key.signer ?? importSigner(key, policy))
  if (!(await key.signer.publicKey.verify(signed, signature))) throw new Refusal('proof_signature')
  return key.signer
}

async function importSigner({ alg, jwk }: ProofKey, policy: ProofPolicy): Promise<ImportedProofKey> {
  try {
    const publicKey = await importPublicKey(jwk, alg, policy.tuning)
    return avoidPretenuring({ jwk, jkt: await thumbprint(jwk), publicKey, cnonceKeys: [] })
  } catch {
    throw new Refusal('proof_key', `a valid key for ${alg}`)
  }
}
