import { backend } from '#crypto'
import { decodePart } from '../crypto/jwt-part.ts'
import { Refusal } from '../model/refusal.ts'
import type { AccessToken } from '../model/token.ts'
import type { JsonObject } from '../util/json.ts'
import { checkAudience, toAccessToken } from './claims.ts'
import type { Issuer } from './policy.ts'
import { checkTokenSignature, type SignedToken } from './signature.ts'

const RFC_9068_TYPE = /^(application\/)?at\+jwt$/i
const PLAIN_TYPE = /^(application\/)?jwt$/i
const RFC_9068_CLAIMS = ['sub', 'client_id', 'iat', 'jti']

/** A JWT's header. An opaque token has none, though it may have two dots. */
export function jwtHeaderOf(token: string): JsonObject | undefined {
  const parts = token.split('.', 4)
  const header = parts.length === 3 ? decodePart(parts[0] as string) : undefined
  return header?.alg === undefined ? undefined : header
}

/** Step 5 for a JWT: type, issuer, signature and audience. */
export async function verifyJwt(
  text: string,
  header: JsonObject,
  issuers: readonly Issuer[],
): Promise<AccessToken> {
  const lastDot = text.lastIndexOf('.')
  const claims = decodePart(text.slice(text.indexOf('.') + 1, lastDot))
  const signature = backend.decodeBase64url(text.slice(lastDot + 1))
  if (!claims || !signature) throw new Refusal('token_malformed', 'a JWT')

  // The unverified `iss` only selects among the configured issuers.
  const issuer = issuers.find(({ id }) => id === claims.iss)
  if (!issuer) throw new Refusal('token_issuer', issuers.map(({ id }) => id).join(' '), claims.iss)
  const { alg, kid } = readHeader(header, issuer)
  const keySet = await checkTokenSignature(
    { alg, kid, signed: text.slice(0, lastDot), signature },
    issuer.keys,
  )

  for (const claim of issuer.rfc9068 ? ['exp', ...RFC_9068_CLAIMS] : ['exp']) {
    if (claims[claim] === undefined) throw new Refusal('token_malformed', `the ${claim} claim`)
  }
  checkAudience(claims, issuer)
  const token = toAccessToken(text, claims, issuer)
  token.isCurrent = () => issuer.keys.isCurrent(keySet)
  return token
}

function readHeader({ typ, alg, kid, crit }: JsonObject, issuer: Issuer): Pick<SignedToken, 'alg' | 'kid'> {
  const { rfc9068, algorithms } = issuer
  // Only these types pass, so a proof or a nested envelope is never taken for a token.
  const isTyped = typeof typ === 'string' && RFC_9068_TYPE.test(typ)
  const isPlain = typ === undefined || (typeof typ === 'string' && PLAIN_TYPE.test(typ))
  if (!isTyped && (rfc9068 || !isPlain)) {
    throw new Refusal('token_type', rfc9068 ? 'at+jwt' : 'at+jwt or JWT', typ)
  }
  const allowed = algorithms.find((candidate) => candidate === alg)
  if (!allowed) throw new Refusal('token_algorithm', algorithms, alg)
  // RFC 7515 §4.1.11: we know no extension.
  if (crit !== undefined) throw new Refusal('token_malformed', 'no crit header')
  if (kid !== undefined && typeof kid !== 'string') throw new Refusal('token_malformed', 'a string as kid')
  return { alg: allowed, kid }
}
