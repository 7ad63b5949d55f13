import { Refusal } from '../model/refusal.ts'
import type { AccessToken, TokenPresentation } from '../model/token.ts'
import { isObject, type JsonObject } from '../util/json.ts'
import { estimateBytes } from '../util/memory-size.ts'
import { audienceAlsoAllows, checkAudience, readTime, scopesOf, toAccessToken } from './claims.ts'
import type { TrustedIssuer } from './policy.ts'

const ACCESS_TOKEN_TYPE = /^(bearer|dpop|epop|access_token)$/i
const BOUND_TYPE = /^(dpop|epop)$/i
// RFC 6749 §A.12.
const VISIBLE_ASCII = /^[ -~]+$/
// OpenID Connect Core §5.4 and §11.
const OPENID_SCOPES = ['openid', 'profile', 'email', 'address', 'phone', 'offline_access']

/** Step 5 for an opaque token: its issuer must report it as an active access token for this API. */
export async function verifyOpaque(
  text: string,
  presentation: TokenPresentation,
  issuers: readonly TrustedIssuer[],
): Promise<AccessToken> {
  if (!VISIBLE_ASCII.test(text) || issuers.length === 0) {
    throw new Refusal('token_malformed', 'a JWT, or an opaque token with introspection turned on')
  }
  const [issuer, ...others] = issuers.filter(({ introspector }) => introspector?.owns(text))
  if (!issuer?.introspector || others.length > 0)
    throw new Refusal('token_issuer', 'one issuer that owns the token')

  const { resource } = presentation
  const { allowUntyped } = issuer.introspector.options
  const { claims, envelope: shown, isCurrent } = await issuer.introspector.introspect(text, presentation)
  checkResponse(claims, issuer)
  const hasAudience = claims[issuer.audienceClaim] !== undefined
  if (hasAudience || resource) checkAudience(claims, issuer, resource)

  // Issuers report refresh tokens as active too, and some mark them only by leaving out both members. The
  // response to an envelope may lack both, as it does in EPOP §6.2.5.3.
  const needsEnvelope = claims.token_type === undefined && claims.aud === undefined && !allowUntyped
  if (needsEnvelope && !shown)
    throw new Refusal('token_type', 'an introspection response with token_type or aud')

  const token = toIntrospectedToken(text, claims, issuer)
  if (!hasAudience && !allowUntyped && isForUserInfo([...scopesOf(claims), ...token.scopes])) {
    throw new Refusal('token_audience', issuer.audience, "no aud, and only OpenID Connect's own scopes")
  }
  // For a refresh token, Okta's response has no audience and authentik's has no `token_type`.
  if (!hasAudience)
    issuer.onAmbiguousToken('token_audience', `an introspection response with ${issuer.audienceClaim}`)
  if (claims.token_type === undefined)
    issuer.onAmbiguousToken('token_type', 'an introspection response with token_type')

  token.cacheUntil = presentation.freshUntil
  // A proof by another key may follow a key rotation, so the token is introspected again (EPOP §6.2.5.4).
  token.isCurrent = (later) =>
    isCurrent() &&
    later.jkt === token.jkt &&
    audienceAlsoAllows(claims, issuer, resource, later) &&
    (later.envelope !== undefined || !needsEnvelope)
  return token
}

/**
 * Whether the scopes are only those of a log-in. Every application that uses this issuer gets such tokens.
 */
function isForUserInfo(scopes: string[]): boolean {
  return scopes.length > 0 && scopes.every((scope) => OPENID_SCOPES.includes(scope))
}

/**
 * Introspects a JWT whose signature is verified. The response adds to its claims, since Keycloak's
 * lightweight tokens have few.
 */
export async function introspectJwt(
  text: string,
  signed: JsonObject,
  issuer: TrustedIssuer,
  presentation: TokenPresentation,
): Promise<AccessToken> {
  const { introspector } = issuer
  if (!introspector)
    throw new Refusal('introspection_unavailable', 'an issuer with "introspection"', issuer.id)
  const { claims: response, isCurrent } = await introspector.introspect(text, {
    ...presentation,
    envelope: undefined,
  })
  checkResponse(response, issuer)
  checkAudience(response, issuer, presentation.resource)
  if (response.token_type === undefined)
    issuer.onAmbiguousToken('token_type', 'an introspection response with token_type')

  // The response can shorten the token's lifetime, but cannot extend it or bind the token to another key.
  const times = (name: string): number[] =>
    [signed, response].flatMap((from) => readTime(from[name], name) ?? [])
  const claims: JsonObject = { ...signed, ...response, exp: Math.min(...times('exp')) }
  if (times('nbf').length > 0) claims.nbf = Math.max(...times('nbf'))
  if (signed.cnf !== undefined) claims.cnf = signed.cnf
  const [signedKey, responseKey] = [signed, response].map(({ cnf }) => (isObject(cnf) ? cnf.jkt : undefined))
  if (signed.cnf !== undefined && responseKey !== undefined && responseKey !== signedKey) {
    throw new Refusal('key_mismatch', responseKey, signedKey)
  }
  const { resource } = presentation
  const token = toIntrospectedToken(text, claims, issuer)
  token.cacheUntil = presentation.freshUntil
  token.extraBytes = estimateBytes([signed, response])
  token.isCurrent = (later) => isCurrent() && audienceAlsoAllows(response, issuer, resource, later)
  return token
}

/**
 * Every introspection response must say that the token is active, and name no other issuer or kind of token.
 */
function checkResponse({ active, iss, token_type: type }: JsonObject, issuer: TrustedIssuer): void {
  if (active !== true) throw new Refusal('token_inactive')
  if (iss !== undefined && iss !== issuer.id) throw new Refusal('token_issuer', issuer.id, iss)
  if (type !== undefined && !(typeof type === 'string' && ACCESS_TOKEN_TYPE.test(type))) {
    throw new Refusal('token_type', 'an access token', type)
  }
}

/** A token whose `token_type` is DPoP or EPOP counts as bound to a key, even if its `cnf` is missing. */
function toIntrospectedToken(text: string, claims: JsonObject, issuer: TrustedIssuer): AccessToken {
  const token = toAccessToken(text, claims, issuer)
  if (!BOUND_TYPE.test(String(claims.token_type))) return token
  return Object.assign(token, { isBound: true, certificateHash: undefined })
}
