import { Refusal } from '../model/refusal.ts'
import type { AccessToken, TokenPresentation } from '../model/token.ts'
import { claimAt, deepFreeze, isObject, isText, type JsonObject } from '../util/json.ts'
import { avoidPretenuring } from '../util/memory-size.ts'
import type { TokenSettings } from './policy.ts'

const CLIENT_CLAIMS = ['client_id', 'azp', 'cid', 'appid']
// The claims in which issuers such as Cognito, Keycloak and Casdoor name a token's kind.
const KIND_CLAIMS = ['token_use', 'typ', 'token_type', 'tokenType', 'TokenType', 'token_usage']
const OTHER_KINDS = /^(id|refresh|offline|logout)([_-]?token)?$/i
// OpenID Connect Back-Channel Logout §2.4.
const LOGOUT_EVENT = 'http://schemas.openid.net/event/backchannel-logout'

/** Refuses a token that says it is an ID, refresh or logout token. Its `aud` can be an access token's. */
function checkKind(claims: JsonObject): void {
  for (const name of KIND_CLAIMS) {
    const kind = claims[name]
    if (isText(kind) && OTHER_KINDS.test(kind)) throw new Refusal('token_type', 'an access token', kind)
  }
  // Applications use `type` for much else, so only this value counts.
  if (claims.type === 'refresh') throw new Refusal('token_type', 'an access token', claims.type)
  if (isObject(claims.events) && LOGOUT_EVENT in claims.events) {
    throw new Refusal('token_type', 'an access token', 'a logout token')
  }
}

/** Builds the token from verified claims, in any of the forms that providers use. */
export function toAccessToken(
  text: string,
  claims: JsonObject,
  { scopeClaims, expiryTolerance }: TokenSettings,
): AccessToken {
  checkKind(claims)
  const cnf = isObject(claims.cnf) ? claims.cnf : {}
  const { jkt, 'x5t#S256': certificateHash } = cnf
  return avoidPretenuring({
    text,
    payload: deepFreeze(claims),
    scopes: scopesOf(claims, scopeClaims),
    clientId: CLIENT_CLAIMS.map((claim) => claims[claim]).find(isText),
    expiresAt: readTime(claims.exp, 'exp'),
    expiryTolerance,
    notBefore: readTime(claims.nbf, 'nbf'),
    isBound: claims.cnf !== undefined,
    jkt: isText(jkt) ? jkt : undefined,
    certificateHash: isText(certificateHash) && Object.keys(cnf).length === 1 ? certificateHash : undefined,
    isCurrent: undefined,
    cacheUntil: undefined,
    extraBytes: undefined,
    hash: undefined,
  })
}

/**
 * Checks the audience. If the rule has a `resource`, `aud` must contain that instead of `audience`. An
 * `audienceClaim` other than `aud` is always checked.
 */
export function checkAudience(
  claims: JsonObject,
  settings: TokenSettings,
  resource: string | undefined,
): void {
  if (resource) checkAudienceValue(claims.aud, [resource])
  if (!resource || settings.audienceClaim !== 'aud')
    checkAudienceValue(claims[settings.audienceClaim], settings.audience)
}

/**
 * Whether a cached token, which was accepted for `resource`, also has the audience that a later request
 * needs.
 */
export function audienceAlsoAllows(
  claims: JsonObject,
  settings: TokenSettings,
  resource: string | undefined,
  later: TokenPresentation,
): boolean {
  try {
    if (later.resource !== resource) checkAudience(claims, settings, later.resource)
    return true
  } catch {
    return false
  }
}

export function checkAudienceValue(received: unknown, audience: readonly string[]): void {
  if (![received].flat().some((value) => isText(value) && audience.includes(value))) {
    throw new Refusal('token_audience', audience, received)
  }
}

/** Checks `exp` and `nbf`. The issuer's clock may be ahead of ours, so `clockSkew` applies to `nbf`. */
export function checkLifetime(
  { expiresAt, expiryTolerance = 0, notBefore }: AccessToken,
  now: number,
  clockSkew: number,
): void {
  const seconds = now / 1000
  if (expiresAt !== undefined && !(seconds < expiresAt + expiryTolerance)) {
    throw new Refusal('token_expired', `an exp after ${seconds - expiryTolerance}`, expiresAt)
  }
  if (notBefore !== undefined && !(seconds + clockSkew >= notBefore)) {
    throw new Refusal('token_not_yet_valid', `an nbf before ${seconds + clockSkew}`, notBefore)
  }
}

export function readTime(value: unknown, name: string): number | undefined {
  if (value === undefined || (typeof value === 'number' && Number.isFinite(value))) return value
  throw new Refusal('token_malformed', `a number as ${name}`)
}

/** The scopes in all of the named claims. Without names, those in `scope`, or else in `scp`. */
export function scopesOf(claims: JsonObject, names?: readonly string[]): string[] {
  if (!names) return split(claims.scope ?? claims.scp)
  const lists = names.map((name) => split(claimAt(claims, name)))
  return lists.length > 1 ? [...new Set(lists.flat())] : lists.flat()
}

function split(value: unknown): string[] {
  return (typeof value === 'string' ? value.split(' ') : [value].flat()).filter(isText)
}
