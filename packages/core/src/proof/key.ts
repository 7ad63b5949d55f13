import { backend } from '#crypto'
import type { Algorithm } from '../crypto/algorithms.ts'
import type { HmacKey, PublicKey } from '../crypto/backend.ts'
import { type PublicJwk, readPublicJwk, thumbprint } from '../crypto/jwk.ts'
import { Refusal } from '../refusal.ts'
import type { ProofPolicy } from './policy.ts'
import type { Proof } from './proof.ts'

/** The key in a proof's header. The costly parts are filled in when first needed, and cached with it. */
export interface ProofKey {
  alg: Algorithm
  jwk: PublicJwk
  signer?: Signer
}

/** A key that is imported and ready to verify. */
export interface Signer {
  jwk: PublicJwk
  jkt: string
  publicKey: PublicKey
  /** cnonce key material, in the order of the policy's seeds. */
  cnonceKeys: HmacKey[]
}

/** Step 2, for the key: an allowed algorithm, and a public key that fits it. */
export function readProofKey(alg: unknown, jwk: unknown, policy: ProofPolicy): ProofKey {
  const allowed = policy.algorithms.find((candidate) => candidate === alg)
  if (!allowed) throw new Refusal('proof_algorithm', policy.algorithms, alg)
  return { alg: allowed, jwk: readPublicJwk(jwk, allowed), signer: undefined }
}

/** Step 4: the proof was signed by the key in its header. */
export async function checkSignature(
  { key, signed, signature }: Proof,
  policy: ProofPolicy,
): Promise<Signer> {
  key.signer ??= await importSigner(key, policy)
  if (!(await key.signer.publicKey.verify(signed, signature))) throw new Refusal('proof_signature')
  return key.signer
}

async function importSigner({ alg, jwk }: ProofKey, policy: ProofPolicy): Promise<Signer> {
  try {
    const publicKey = await backend.importPublicKey(jwk, alg, policy.tuning)
    return { jwk, jkt: await thumbprint(jwk), publicKey, cnonceKeys: [] }
  } catch {
    throw new Refusal('proof_key', `a valid key for ${alg}`)
  }
}
