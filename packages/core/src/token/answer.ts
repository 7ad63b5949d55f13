import { Refusal } from '../model/refusal.ts'
import type { AccessToken } from '../model/token.ts'
import type { JsonObject } from '../util/json.ts'
import { toAccessToken } from './claims.ts'
import type { Issuer } from './policy.ts'

const ACCESS_TOKEN_TYPE = /^(bearer|dpop|epop|access_token)$/i
const BOUND_TYPE = /^(dpop|epop)$/i

/** What every introspection answer must say: the token is live, this issuer's, and of no other kind. */
export function checkAnswer({ active, iss, token_type: type }: JsonObject, issuer: Issuer): void {
  if (active !== true) throw new Refusal('token_inactive')
  if (iss !== undefined && iss !== issuer.id) throw new Refusal('token_issuer', issuer.id, iss)
  if (type !== undefined && !(typeof type === 'string' && ACCESS_TOKEN_TYPE.test(type))) {
    throw new Refusal('token_type', 'an access token', type)
  }
}

/** A token whose type says that it is bound to a key is so, whatever its `cnf` holds. */
export function toAnsweredToken(text: string, claims: JsonObject, issuer: Issuer): AccessToken {
  const token = toAccessToken(text, claims, issuer)
  if (!BOUND_TYPE.test(String(claims.token_type))) return token
  return Object.assign(token, { isBound: true, certificateHash: undefined })
}
