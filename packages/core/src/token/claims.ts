import { Refusal } from '../model/refusal.ts'
import type { AccessToken } from '../model/token.ts'
import { deepFreeze, isObject, type JsonObject } from '../util/json.ts'
import type { Issuer } from './policy.ts'

const CLIENT_CLAIMS = ['client_id', 'azp', 'cid', 'appid']
// How Cognito and Keycloak mark ID and refresh tokens, whose `aud` can be the same as an access token's.
const OTHER_KINDS = /^(id|refresh|offline)(_token)?$/i

/** Reads authentic claims in the shapes that providers issue. */
export function toAccessToken(text: string, claims: JsonObject, issuer: Issuer): AccessToken {
  const otherKind = [claims.token_use, claims.typ].find((kind) => isText(kind) && OTHER_KINDS.test(kind))
  if (otherKind) throw new Refusal('token_type', 'an access token', otherKind)
  const { cnf } = claims
  const scopes = issuer.scopeClaim ? claims[issuer.scopeClaim] : (claims.scope ?? claims.scp)
  return {
    text,
    payload: deepFreeze(claims),
    scopes: (typeof scopes === 'string' ? scopes.split(' ') : [scopes].flat()).filter(isText),
    clientId: CLIENT_CLAIMS.map((claim) => claims[claim]).find(isText),
    expiresAt: readTime(claims.exp, 'exp'),
    notBefore: readTime(claims.nbf, 'nbf'),
    isBound: cnf !== undefined,
    jkt: isObject(cnf) && isText(cnf.jkt) ? cnf.jkt : undefined,
    isCurrent: undefined,
    hash: undefined,
  }
}

export function checkAudience(claims: JsonObject, { audience, audienceClaim }: Issuer): void {
  const received = claims[audienceClaim]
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

function readTime(value: unknown, name: string): number | undefined {
  if (value === undefined || (typeof value === 'number' && Number.isFinite(value))) return value
  throw new Refusal('token_malformed', `a number as ${name}`)
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== ''
}
