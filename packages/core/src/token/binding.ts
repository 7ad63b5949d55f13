import { backend } from '#crypto'
import type { ImportedProofKey } from '../model/key.ts'
import { DPOP_TYPE, type Proof } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import type { Target } from '../model/target.ts'
import type { AccessToken, RawToken } from '../model/token.ts'
import type { TokenPolicy } from './policy.ts'

/** Step 5: the token must be bound to the key that signed the proof (EPOP §5 step 8, RFC 9449 §4.3). */
export async function checkKeyBinding(token: AccessToken, signer: ImportedProofKey): Promise<void> {
  if (token.jkt === undefined && !token.isBoundTo)
    throw new Refusal('token_not_bound', 'a token with cnf.jkt')
  const isBound = token.isBoundTo ? await token.isBoundTo(signer) : token.jkt === signer.jkt
  if (!isBound) throw new Refusal('key_mismatch', token.jkt, signer.jkt)
}

/** Step 5 for DPoP: the proof's `ath` must be this token's hash. Only a generic proof may leave it out. */
export async function checkAth(
  proof: Proof,
  raw: RawToken,
  token: AccessToken,
  required: boolean,
): Promise<void> {
  if (proof.ath === undefined && !required && proof.type !== DPOP_TYPE) return
  token.hash ??= await backend.sha256(raw)
  if (proof.ath !== token.hash) {
    throw new Refusal(
      'ath_mismatch',
      "the token's hash",
      proof.ath === undefined ? 'no ath' : 'another value',
    )
  }
}

// The first certificate of a chain is the caller's. A comma means that two headers were joined, and one of
// them may be forged.
const PEM = /^\s*-----BEGIN CERTIFICATE-----([\w+/=\s]+)-----END CERTIFICATE-----[^,]*$/

/** Step 5 without a proof: the token is unbound, or bound to the caller's certificate (RFC 8705 §3). */
export async function checkBearerBinding(
  token: AccessToken,
  target: Target,
  policy: TokenPolicy,
): Promise<void> {
  const { acceptsUnbound, clientCertificate } = policy
  if (!token.isBound) {
    if (acceptsUnbound) return
    throw new Refusal('token_not_bound', 'a token with cnf.x5t#S256')
  }
  // RFC 9449 §7.2: otherwise a thief could use a bound token by leaving out the proof.
  if (!token.certificateHash || !clientCertificate || !target.header)
    throw new Refusal('bound_token_as_bearer')
  const certificate = await findCertificate(clientCertificate, target.request)
  if (!certificate?.length) throw new Refusal('bound_token_as_bearer', 'a client certificate', 'none')
  const hash = await backend.sha256(certificate)
  if (hash !== token.certificateHash) throw new Refusal('key_mismatch', token.certificateHash, hash)
}

async function findCertificate(
  find: (request: unknown) => unknown,
  request: unknown,
): Promise<Uint8Array | undefined> {
  try {
    const found = await find(request)
    if (found instanceof Uint8Array) return found
    // nginx passes PEM on with percent escapes.
    const base64 = typeof found === 'string' ? PEM.exec(decodeURIComponent(found))?.[1] : undefined
    return Uint8Array.from(atob(base64 ?? ''), (character) => character.charCodeAt(0))
  } catch (error) {
    // The function reads unauthenticated input, so its failure is a refusal. Its message may quote that
    // input, and is not reported.
    throw new Refusal(
      'bound_token_as_bearer',
      'a client certificate',
      error instanceof Error ? error.name : 'an exception',
    )
  }
}
