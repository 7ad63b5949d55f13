import { backend } from '#crypto'
import { Refusal } from '../model/refusal.ts'
import type { Target } from '../model/target.ts'
import type { AccessToken } from '../model/token.ts'
import type { TokenPolicy } from './policy.ts'

// The first of a chain is the caller's. A comma would mean two headers, of which one may be forged.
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
  // RFC 9449 §7.2: else a thief would just leave the proof out.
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
    // It reads what a stranger sent, so its failure is bad input. Its message may quote that input.
    throw new Refusal(
      'bound_token_as_bearer',
      'a client certificate',
      error instanceof Error ? error.name : 'an exception',
    )
  }
}
