import { Refusal } from '../model/refusal.ts'
import type { AccessToken, Presenter } from '../model/token.ts'
import { deepFreeze, isObject, isText, type JsonObject } from '../util/json.ts'
import type { Reading } from './policy.ts'
import { scopesOf } from './scopes.ts'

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

/** Reads authentic claims in the shapes that providers issue. */
export function toAccessToken(text: string, claims: JsonObject, { scopeClaims }: Reading): AccessToken {
  checkKind(claims)
  const cnf = isObject(claims.cnf) ? claims.cnf : {}
  const { jkt, 'x5t#S256': certificateHash } = cnf
  return {
    text,
    payload: deepFreeze(claims),
    scopes: scopesOf(claims, scopeClaims),
    clientId: CLIENT_CLAIMS.map((claim) => claims[claim]).find(isText),
    expiresAt: readTime(claims.exp, 'exp'),
    notBefore: readTime(claims.nbf, 'nbf'),
    isBound: claims.cnf !== undefined,
    jkt: isText(jkt) ? jkt : undefined,
    certificateHash: isText(certificateHash) && Object.keys(cnf).length === 1 ? certificateHash : undefined,
    isCurrent: undefined,
    cacheUntil: undefined,
    extraBytes: undefined,
    hash: undefined,
  }
}

/** A rule's `resource` takes the place of `audience` in `aud`. Any other `audienceClaim` still applies. */
export function checkAudience(claims: JsonObject, reading: Reading, resource: string | undefined): void {
  if (resource) checkHolds(claims.aud, [resource])
  if (!resource || reading.audienceClaim !== 'aud')
    checkHolds(claims[reading.audienceClaim], reading.audience)
}

/** For a cached token that passed for `resource`: whether its audience serves a later route too. */
export function servesToo(
  claims: JsonObject,
  reading: Reading,
  resource: string | undefined,
  later: Presenter,
): boolean {
  try {
    if (later.resource !== resource) checkAudience(claims, reading, later.resource)
    return true
  } catch {
    return false
  }
}

export function checkHolds(received: unknown, audience: readonly string[]): void {
  if (![received].flat().some((value) => isText(value) && audience.includes(value))) {
    throw new Refusal('token_audience', audience, received)
  }
}

/** An issuer's clock may run ahead of ours, so `nbf` gets `clockSkew`. An expired token gets no grace. */
export function checkLifetime({ expiresAt, notBefore }: AccessToken, now: number, clockSkew: number): void {
  const seconds = now / 1000
  if (expiresAt !== undefined && !(seconds < expiresAt)) {
    throw new Refusal('token_expired', `an exp after ${seconds}`, expiresAt)
  }
  if (notBefore !== undefined && !(seconds + clockSkew >= notBefore)) {
    throw new Refusal('token_not_yet_valid', `an nbf before ${seconds + clockSkew}`, notBefore)
  }
}

export function readTime(value: unknown, name: string): number | undefined {
  if (value === undefined || (typeof value === 'number' && Number.isFinite(value))) return value
  throw new Refusal('token_malformed', `a number as ${name}`)
}
