import { type CryptoKey, compactVerify, errors, type JWSHeaderParameters } from 'jose'
import { backend } from '#crypto'
import { decodePart } from '../proof/jws.ts'
import { Refusal } from '../refusal.ts'
import type { JsonObject } from '../util/types.ts'
import { checkAudience, toAccessToken } from './claims.ts'
import type { Issuer } from './issuers.ts'
import type { KeySet } from './keys.ts'
import type { AccessToken } from './token.ts'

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
  const [, payload = '', signature = ''] = text.split('.')
  const claims = decodePart(payload)
  if (!claims || !backend.decodeBase64url(signature)) throw new Refusal('token_malformed', 'a JWT')

  // The unverified `iss` only selects among the configured issuers.
  const issuer = issuers.find(({ id }) => id === claims.iss)
  if (!issuer)
    throw new Refusal(
      'token_issuer',
      issuers.map(({ id }) => id),
      claims.iss,
    )
  checkHeader(header, issuer)
  const keySet = await checkSignature(text, header, issuer)

  for (const claim of issuer.rfc9068 ? ['exp', ...RFC_9068_CLAIMS] : ['exp']) {
    if (claims[claim] === undefined) throw new Refusal('token_malformed', `the ${claim} claim`)
  }
  checkAudience(claims, issuer)
  const token = toAccessToken(text, claims, issuer)
  token.isCurrent = () => issuer.keys.isCurrent(keySet)
  return token
}

function checkHeader({ typ, alg, crit }: JsonObject, { rfc9068, algorithms }: Issuer): void {
  // Only these types pass, so a proof or a nested envelope is never taken for a token.
  const isTyped = typeof typ === 'string' && RFC_9068_TYPE.test(typ)
  const isPlain = typ === undefined || (typeof typ === 'string' && PLAIN_TYPE.test(typ))
  if (!isTyped && (rfc9068 || !isPlain))
    throw new Refusal('token_type', rfc9068 ? 'at+jwt' : 'at+jwt or JWT', typ)
  if (!algorithms.some((allowed) => allowed === alg)) throw new Refusal('token_algorithm', algorithms, alg)
  // jose would honour `b64`, and so check other bytes than the claims that we read.
  if (crit !== undefined) throw new Refusal('token_malformed', 'no crit header')
}

/** Gives the key set that vouched for the token. */
async function checkSignature(text: string, header: JsonObject, { keys }: Issuer): Promise<KeySet> {
  const known = await keys.get()
  const outcome = await tryKeys(text, header, known)
  if (outcome === 'valid') return known

  // The issuer may have a new key. Without a `kid`, that shows only as a wrong signature.
  if (outcome === 'no_key' || header.kid === undefined) {
    const latest = await keys.refresh()
    if (latest !== known && (await tryKeys(text, header, latest)) === 'valid') return latest
  }
  throw outcome === 'no_key'
    ? new Refusal('token_key_unknown', undefined, header.kid)
    : new Refusal('token_signature')
}

async function tryKeys(
  text: string,
  header: JsonObject,
  keySet: KeySet,
): Promise<'valid' | 'invalid' | 'no_key'> {
  const candidates = await keysFor(header, keySet)
  for (const key of candidates) {
    try {
      await compactVerify(text, key)
      return 'valid'
    } catch {}
  }
  return candidates.length > 0 ? 'invalid' : 'no_key'
}

async function keysFor(header: JWSHeaderParameters, keySet: KeySet): Promise<CryptoKey[]> {
  const keys: CryptoKey[] = []
  try {
    keys.push(await keySet(header))
  } catch (error) {
    if (error instanceof errors.JWKSMultipleMatchingKeys) for await (const key of error) keys.push(key)
  }
  return keys
}
