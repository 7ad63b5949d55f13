import { backend } from '#crypto'
import { Refusal } from '../model/refusal.ts'
import type { AccessToken, TokenPresentation } from '../model/token.ts'
import { type JsonObject, parseObject } from '../util/json.ts'
import { audienceAlsoAllows, checkAudience, toAccessToken } from './claims.ts'
import { introspectJwt } from './introspection.ts'
import type { Tenant, TokenPolicy, TrustedIssuer } from './policy.ts'
import { checkTokenSignature, type SignedToken } from './signature.ts'

const RFC_9068_TYPE = /^(application\/)?at\+jwt$/i
const PLAIN_TYPE = /^(application\/)?jwt$/i
const RFC_9068_CLAIMS = ['sub', 'client_id', 'iat', 'jti']

/** Decodes the header or the payload of a JWT. Returns `undefined` unless it is a JSON object. */
export function decodePart(part: string): JsonObject | undefined {
  return parseObject(backend.decodeText(part))
}

/** The header of a JWT, or `undefined` for an opaque token, which may also contain two dots. */
export function jwtHeaderOf(token: string): JsonObject | undefined {
  const parts = token.split('.', 4)
  const header = parts.length === 3 ? decodePart(parts[0] as string) : undefined
  return header?.alg === undefined ? undefined : header
}

/** Step 5 for a JWT: type, issuer, signature and audience. */
export async function verifyJwt(
  text: string,
  header: JsonObject,
  presentation: TokenPresentation,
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
  // An object spread followed by more members would make Node 20 create a long-lived hidden class on each
  // call.
  const signed = { alg, kid, signed: text.slice(0, lastDot), signature, iss: issuer.id }
  const areKeysCurrent = await checkTokenSignature(signed, issuer.keys, presentation.waitUntil)

  const { resource, mustAsk } = presentation
  const introspectsAlways = issuer.introspector?.options.always === true
  const introspects = introspectsAlways || mustAsk
  checkClaims(claims, issuer)
  // Keycloak's lightweight tokens have their audience only in the introspection response.
  if (!introspects || claims[issuer.audienceClaim] !== undefined) checkAudience(claims, issuer, resource)
  const signedToken = toAccessToken(text, claims, issuer)
  // OpenID Connect Core §3.1.3.6 and §3.3.2.11: these mark an ID token.
  if (claims.at_hash !== undefined || claims.c_hash !== undefined) {
    issuer.onAmbiguousToken('token_type', 'a JWT without at_hash or c_hash')
  }
  tenant?.markVerified()

  const token = introspects ? await introspectJwt(text, claims, issuer, presentation) : signedToken
  const isResponseCurrent = token.isCurrent
  // A response that only this route asked for is not cached, so that it cannot affect other routes.
  if (introspects && !introspectsAlways) return Object.assign(token, { isCurrent: undefined })
  if (tenant) {
    token.cacheUntil = Math.min(token.cacheUntil ?? tenant.trustedUntil, tenant.trustedUntil)
    token.extraBytes = (token.extraBytes ?? 0) + tenant.bytes
  }
  token.isCurrent = createCacheCheck(claims, issuer, resource, areKeysCurrent, tenant, isResponseCurrent)
  return token
}

/** This is separate from `verifyJwt`, so that a cached token does not retain that function's variables. */
function createCacheCheck(
  claims: JsonObject,
  issuer: TrustedIssuer,
  resource: string | undefined,
  areKeysCurrent: () => boolean,
  tenant: Tenant | undefined,
  isResponseCurrent: AccessToken['isCurrent'],
): AccessToken['isCurrent'] {
  return (later) =>
    audienceAlsoAllows(claims, issuer, resource, later) &&
    areKeysCurrent() &&
    (tenant?.isCurrent() ?? true) &&
    (isResponseCurrent?.(later) ?? true)
}

function checkClaims(claims: JsonObject, { rfc9068 }: TrustedIssuer): void {
  for (const claim of rfc9068 ? ['exp', ...RFC_9068_CLAIMS] : ['exp']) {
    if (claims[claim] === undefined) throw new Refusal('token_malformed', `the ${claim} claim`)
  }
}

function describeIssuers(issuers: TokenPolicy['issuers']): string {
  return issuers.size > 0 && issuers.size <= 10 ? [...issuers.keys()].join(' ') : 'a trusted issuer'
}

function readHeader(
  { typ, alg, kid, crit }: JsonObject,
  issuer: TrustedIssuer,
): Pick<SignedToken, 'alg' | 'kid'> {
  const { rfc9068, algorithms } = issuer
  // Only these types pass, so a proof or a nested envelope is never taken for a token.
  const isTyped = typeof typ === 'string' && RFC_9068_TYPE.test(typ)
  const isPlain = typ === undefined || (typeof typ === 'string' && PLAIN_TYPE.test(typ))
  if (!isTyped && (rfc9068 || !isPlain)) {
    throw new Refusal('token_type', rfc9068 ? 'at+jwt' : 'at+jwt or JWT', typ)
  }
  const allowed = algorithms.find((candidate) => candidate === alg)
  if (!allowed) throw new Refusal('token_algorithm', algorithms, alg)
  // RFC 7515 §4.1.11: a critical extension must be understood, and we support none.
  if (crit !== undefined) throw new Refusal('token_malformed', 'no crit header')
  if (kid !== undefined && typeof kid !== 'string') throw new Refusal('token_malformed', 'a string as kid')
  return { alg: allowed, kid }
}
