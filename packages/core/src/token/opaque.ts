import { Refusal } from '../refusal.ts'
import { checkAudience, toAccessToken } from './claims.ts'
import type { Answer, Presenter } from './introspector.ts'
import type { Issuer } from './issuers.ts'
import type { AccessToken } from './token.ts'

// RFC 6749 §A.12.
const VISIBLE_ASCII = /^[ -~]+$/
const ACCESS_TOKEN_TYPE = /^(bearer|dpop|epop|access_token)$/i

/** Step 5 for an opaque token: the issuer that owns it says that it is a live access token for us. */
export async function verifyOpaque(
  text: string,
  presenter: Presenter,
  issuers: readonly Issuer[],
  now: () => number,
): Promise<AccessToken> {
  if (!VISIBLE_ASCII.test(text) || !issuers.some(({ introspector }) => introspector)) {
    throw new Refusal('token_malformed', 'a JWT, or an opaque token with introspection turned on')
  }
  const [issuer, ...others] = issuers.filter(({ introspector }) => introspector?.owns(text))
  if (!issuer?.introspector || others.length > 0)
    throw new Refusal('token_issuer', 'one issuer that owns the token')

  const answer = await issuer.introspector.ask(text, presenter)
  const { claims, keepUntil } = answer
  if (claims.active !== true) throw new Refusal('token_inactive')
  if (claims.iss !== undefined && claims.iss !== issuer.id)
    throw new Refusal('token_issuer', issuer.id, claims.iss)
  if (claims[issuer.audienceClaim] !== undefined) checkAudience(claims, issuer)
  if (!isAccessToken(answer, issuer.introspector.allowUntyped)) {
    throw new Refusal('token_type', 'an access token', claims.token_type ?? claims.token_use ?? claims.typ)
  }

  const token = toAccessToken(text, claims, issuer)
  // EPOP §6.2.5.4: another key may mean a rotation, so the issuer is asked again.
  token.isCurrent = (jkt) => now() <= keepUntil && jkt === token.jkt
  return token
}

/**
 * Issuers call refresh tokens active too, and some mark them only by leaving out `token_type` and
 * `aud`. So an answer needs one of those two, unless the issuer judged an envelope made for us.
 */
function isAccessToken({ claims, sawEnvelope }: Answer, allowUntyped: boolean): boolean {
  const { token_type: type, token_use: use, typ, aud } = claims
  if ([use, typ].some((kind) => typeof kind === 'string' && /^(refresh|offline|id)/i.test(kind))) return false
  if (type !== undefined) return typeof type === 'string' && ACCESS_TOKEN_TYPE.test(type)
  return aud !== undefined || sawEnvelope || allowUntyped
}
