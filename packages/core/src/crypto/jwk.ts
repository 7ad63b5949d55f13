import { backend } from '#crypto'
import { type Algorithm, CURVES } from '../model/algorithms.ts'
import type { Awaitable } from '../model/awaitable.ts'
import { hasPrivateMembers, type PublicJwk } from '../model/key.ts'
import { MAX_RSA_EXPONENT, RSA_BITS } from '../model/limits.ts'
import { Refusal } from '../model/refusal.ts'
import { isObject, type JsonObject } from '../util/json.ts'
import { avoidPretenuring } from '../util/memory-size.ts'

const COORDINATE_BYTES: Record<string, number> = {
  Ed25519: 32,
  Ed448: 57,
  'P-256': 32,
  'P-384': 48,
  'P-521': 66,
}

/** Refuses a JWK that is private (EPOP §11.11), malformed, too large, or not meant for `alg`. */
export function readPublicJwk(jwk: unknown, alg: Algorithm): PublicJwk {
  if (!isObject(jwk)) throw new Refusal('proof_key', 'a jwk')
  if (hasPrivateMembers(jwk)) throw new Refusal('proof_key', 'a public key', 'private members')
  if (!isMeantFor(jwk, alg)) throw new Refusal('proof_key', `a key meant for verifying ${alg}`)
  const curves = CURVES[alg]
  const key = curves ? readCurveKey(jwk, curves) : readRsaKey(jwk)
  if (!key) throw new Refusal('proof_key', `a well-formed key for ${alg}, within the size limits`)
  return avoidPretenuring(key)
}

/** The RFC 7638 thumbprint. */
export function thumbprint(jwk: PublicJwk): Awaitable<string> {
  return backend.sha256(JSON.stringify(jwk, ['crv', 'e', 'kty', 'n', 'x', 'y']))
}

function isMeantFor({ alg: keyAlg, crv, use, key_ops: operations }: JsonObject, alg: Algorithm): boolean {
  // WebCrypto exports an Edwards key under either name, whichever the header uses (RFC 9864).
  const names = alg.startsWith('Ed') ? ['EdDSA', crv] : [alg]
  return (
    (keyAlg === undefined || names.includes(keyAlg)) &&
    (use === undefined || use === 'sig') &&
    (operations === undefined || (Array.isArray(operations) && operations.includes('verify')))
  )
}

function readCurveKey({ kty, crv, x, y }: JsonObject, curves: readonly string[]): PublicJwk | undefined {
  if (typeof crv !== 'string' || !curves.includes(crv)) return undefined
  const isCoordinate = (value: unknown): value is string =>
    typeof value === 'string' && backend.decodeBase64url(value)?.length === COORDINATE_BYTES[crv]
  if (!isCoordinate(x)) return undefined
  if (crv.startsWith('Ed')) return kty === 'OKP' ? { crv, kty, x } : undefined
  return kty === 'EC' && isCoordinate(y) ? { crv, kty, x, y } : undefined
}

function readRsaKey({ kty, n, e }: JsonObject): PublicJwk | undefined {
  if (kty !== 'RSA' || typeof n !== 'string' || typeof e !== 'string') return undefined
  const modulusBits = bitLength(backend.decodeBase64url(n))
  const exponentBits = bitLength(backend.decodeBase64url(e))
  if (modulusBits < RSA_BITS.least || modulusBits > RSA_BITS.most) return undefined
  // With an exponent of 1, anyone can sign.
  return exponentBits > 1 && exponentBits <= MAX_RSA_EXPONENT * 8 ? { e, kty, n } : undefined
}

/** The size of a big-endian integer in bits. Returns zero if it has leading zeros, which RFC 7518 §6.3.1 forbids. */
function bitLength(bytes: Uint8Array | undefined): number {
  return bytes?.[0] ? bytes.length * 8 - (Math.clz32(bytes[0]) - 24) : 0
}
