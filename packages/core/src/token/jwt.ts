import { backend } from '#crypto'
import { decodePart } from '../crypto/jwt-part.ts'
import { Refusal } from '../model/refusal.ts'
import type { AccessToken, Presenter } from '../model/token.ts'
import type { JsonObject } from '../util/json.ts'
import { checkAudience, servesToo, toAccessToken } from './claims.ts'
import type { Issuer, Tenant, TokenPolicy } from './policy.ts'
import { introspectJwt } from './revocation.ts'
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
  presenter: Presenter,
  { issuers, findTenant }: TokenPolicy,
): Promise<AccessToken> {
  const lastDot = text.lastIndexOf('.')
  const claims = decodePart(text.slice(text.indexOf('.') + 1, lastDot))
  const signature = backend.decodeBase64url(text.slice(lastDot + 1))
  if (!claims || !signature) throw new Refusal('token_malformed', 'a JWT')

  // The unverified `iss` only selects among the issuers that the application trusts.
  const listed = issuers.get(claims.iss as string)
  const tenant = listed ? undefined : await findTenant?.(claims.iss)
  const issuer = listed ?? tenant
  if (!issuer) throw new Refusal('token_issuer', describeIssuers(issuers), claims.iss)
  const { alg, kid } = readHeader(header, issuer)
  // No spread: to add members after one makes Node 20 leave new hidden classes in its old generation each time.
  const signed = { alg, kid, signed: text.slice(0, lastDot), signature, iss: issuer.id }
  const areKeysCurrent = await checkTokenSignature(signed, issuer.keys, presenter.waitUntil)

  const { resource, mustAsk } = presenter
  const asksAlways = issuer.introspector?.options.always === true
  const asks = asksAlways || mustAsk
  checkClaims(claims, issuer)
  // Keycloak's lightweight tokens leave the audience to the answer.
  if (!asks || claims[issuer.audienceClaim] !== undefined) checkAudience(claims, issuer, resource)
  const unasked = toAccessToken(text, claims, issuer)
  // OpenID Connect Core §3.1.3.6 and §3.3.2.11: these mark an ID token.
  if (claims.at_hash !== undefined || claims.c_hash !== undefined) {
    issuer.doubt('token_type', 'a JWT without at_hash or c_hash')
  }
  tenant?.keep()

  const token = asks ? await introspectJwt(text, claims, issuer, presenter) : unasked
  const isAnswerCurrent = token.isCurrent
  // What one route's `introspect` has learnt must not change the verdicts of others.
  if (asks && !asksAlways) return Object.assign(token, { isCurrent: undefined })
  if (tenant) {
    token.cacheUntil = Math.min(token.cacheUntil ?? tenant.trustedUntil, tenant.trustedUntil)
    token.extraBytes = (token.extraBytes ?? 0) + tenant.bytes
  }
  token.isCurrent = stillHolds(claims, issuer, resource, areKeysCurrent, tenant, isAnswerCurrent)
  return token
}

/** Apart from `verifyJwt`, so that a cached token does not keep that function's variables alive. */
function stillHolds(
  claims: JsonObject,
  issuer: Issuer,
  resource: string | undefined,
  areKeysCurrent: () => boolean,
  tenant: Tenant | undefined,
  isAnswerCurrent: AccessToken['isCurrent'],
): AccessToken['isCurrent'] {
  return (later) =>
    servesToo(claims, issuer, resource, later) &&
    areKeysCurrent() &&
    (tenant?.isCurrent() ?? true) &&
    (isAnswerCurrent?.(later) ?? true)
}

function checkClaims(claims: JsonObject, { rfc9068 }: Issuer): void {
  for (const claim of rfc9068 ? ['exp', ...RFC_9068_CLAIMS] : ['exp']) {
    if (claims[claim] === undefined) throw new Refusal('token_malformed', `the ${claim} claim`)
  }
}

function describeIssuers(issuers: TokenPolicy['issuers']): string {
  return issuers.size > 0 && issuers.size <= 10 ? [...issuers.keys()].join(' ') : 'a trusted issuer'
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
