import { Refusal } from '../model/refusal.ts'
import type { AccessToken, Presenter } from '../model/token.ts'
import { checkAnswer, toAnsweredToken } from './answer.ts'
import { checkAudience, servesToo } from './claims.ts'
import type { Issuer } from './policy.ts'
import { scopesOf } from './scopes.ts'

// RFC 6749 §A.12.
const VISIBLE_ASCII = /^[ -~]+$/
// OpenID Connect Core §5.4 and §11.
const OPENID_SCOPES = ['openid', 'profile', 'email', 'address', 'phone', 'offline_access']

/** Step 5 for an opaque token: the issuer that owns it says that it is a live access token for us. */
export async function verifyOpaque(
  text: string,
  presenter: Presenter,
  issuers: readonly Issuer[],
): Promise<AccessToken> {
  if (!VISIBLE_ASCII.test(text) || issuers.length === 0) {
    throw new Refusal('token_malformed', 'a JWT, or an opaque token with introspection turned on')
  }
  const [issuer, ...others] = issuers.filter(({ introspector }) => introspector?.owns(text))
  if (!issuer?.introspector || others.length > 0)
    throw new Refusal('token_issuer', 'one issuer that owns the token')

  const { resource } = presenter
  const { allowUntyped } = issuer.introspector.options
  const { claims, envelope: shown, isCurrent } = await issuer.introspector.ask(text, presenter)
  checkAnswer(claims, issuer)
  const hasAudience = claims[issuer.audienceClaim] !== undefined
  if (hasAudience || resource) checkAudience(claims, issuer, resource)

  // Issuers call refresh tokens active too, and some mark them only by leaving out both members. The
  // draft's own answer about an envelope has neither (EPOP §6.2.5.3).
  const needsEnvelope = claims.token_type === undefined && claims.aud === undefined && !allowUntyped
  if (needsEnvelope && !shown) throw new Refusal('token_type', 'an answer with token_type or aud')

  const token = toAnsweredToken(text, claims, issuer)
  if (!hasAudience && !allowUntyped && isForUserInfo([...scopesOf(claims), ...token.scopes])) {
    throw new Refusal('token_audience', issuer.audience, "no aud, and only OpenID Connect's own scopes")
  }
  // Okta's answer about a refresh token lacks the first, and authentik's the second.
  if (!hasAudience) issuer.doubt('token_audience', `an introspection answer with ${issuer.audienceClaim}`)
  if (claims.token_type === undefined) issuer.doubt('token_type', 'an introspection answer with token_type')

  token.cacheUntil = presenter.freshUntil
  // EPOP §6.2.5.4: another key may mean a rotation, so the issuer is asked again.
  token.isCurrent = (later) =>
    isCurrent() &&
    later.jkt === token.jkt &&
    servesToo(claims, issuer, resource, later) &&
    (later.envelope !== undefined || !needsEnvelope)
  return token
}

/** Any application that lets users log in at this issuer holds such tokens. */
function isForUserInfo(scopes: string[]): boolean {
  return scopes.length > 0 && scopes.every((scope) => OPENID_SCOPES.includes(scope))
}
