import { backend } from '#crypto'
import { MAX_CREDENTIAL } from '../model/limits.ts'
import { Refusal } from '../model/refusal.ts'
import type { AccessToken, RawToken, TokenPresentation, TokenUse } from '../model/token.ts'
import { copyString } from '../util/memory-size.ts'
import { recallToken } from './cache.ts'
import { checkAudienceValue, checkLifetime } from './claims.ts'
import { verifyInFormats } from './formats.ts'
import { verifyOpaque } from './introspection.ts'
import { jwtHeaderOf, verifyJwt } from './jwt.ts'
import type { TokenPolicy } from './policy.ts'

/** Step 1 for the token: it must be present, and not too large. */
export function readToken(token: unknown): RawToken {
  const isPresent = (typeof token === 'string' || token instanceof Uint8Array) && token.length > 0
  if (!isPresent) throw new Refusal('token_missing')
  if (token.length > MAX_CREDENTIAL) throw new Refusal('token_too_large', MAX_CREDENTIAL, token.length)
  return token
}

/**
 * Reads the token in an envelope. Some clients take EPOP §3.2 to mean that an opaque token is encoded in
 * base64url once more.
 */
export function readNestedToken(ntk: string | undefined, { decodeOpaqueNtk }: TokenPolicy): RawToken {
  if (!decodeOpaqueNtk || !ntk || jwtHeaderOf(ntk)) return readToken(ntk)
  const bytes = backend.decodeBase64url(ntk)
  if (!bytes) throw new Refusal('token_malformed', 'base64url as ntk')
  return new TextDecoder().decode(bytes)
}

/** Step 5: the token must be authentic, meant for this API, and within its lifetime. */
export async function verifyToken(
  raw: RawToken,
  presentation: TokenPresentation,
  describeUse: () => TokenUse,
  policy: TokenPolicy,
): Promise<AccessToken> {
  const token =
    recallToken(raw, presentation, policy) ?? (await verifyUncached(raw, presentation, describeUse, policy))
  checkLifetime(token, policy.now(), policy.clockSkew)
  return token
}

async function verifyUncached(
  raw: RawToken,
  presentation: TokenPresentation,
  describeUse: () => TokenUse,
  policy: TokenPolicy,
): Promise<AccessToken> {
  // A JWT that fails is never tried as something else.
  const header = typeof raw === 'string' && jwtHeaderOf(raw)
  if (header) return verifyJwt(copyString(raw), header, presentation, policy)
  const token = await verifyInFormats(raw, describeUse, policy.formats)
  if (token) {
    if (presentation.resource) checkAudienceValue(token.payload.aud, [presentation.resource])
    if (presentation.mustAsk) throw new Refusal('token_type', 'a token that its issuer can be asked about')
    return token
  }
  if (typeof raw !== 'string') throw new Refusal('token_malformed', 'a token in a format that is turned on')
  return verifyOpaque(copyString(raw), presentation, policy.introspecting)
}
