import { backend } from '#crypto'
import { readPublicJwk } from '../crypto/jwk.ts'
import { webCryptoParameters } from '../crypto/parameters.ts'
import { importPublicKey } from '../crypto/public-key.ts'
import { type Algorithm, CURVES } from '../model/algorithms.ts'
import { hasPrivateMembers, type PublicKey } from '../model/key.ts'
import { RSA_BITS } from '../model/limits.ts'
import { isText, type JsonObject } from '../util/json.ts'
import { findSpki } from './pem.ts'

const COORDINATE_BYTES: Record<string, number> = { 'P-256': 32, 'P-384': 48, 'P-521': 66 }
/** Entra's placeholder in the `issuer` of a key that signs for every tenant. Microsoft says to ignore its case. */
const ANY_TENANT = /\{tenantid\}/i
/** Entra's v1 and v2 names for a tenant, in each of its clouds. The group is the tenant's id. */
const ENTRA_TENANT =
  /^https:\/\/(?:sts\.windows\.net|sts\.chinacloudapi\.cn|login\.microsoftonline\.(?:com|us)|login\.partner\.microsoftonline\.cn|[\w-]+\.ciamlogin\.com)\/([\w-]+)\/(?:v2\.0)?$/

/** One member of an issuer's JWK Set. It is imported when a token first needs it. */
export class SigningKey {
  readonly kid: string | undefined
  /** The only issuer that this key signs for. Entra's tenants share one set, in which some keys name one. */
  readonly issuer: string | undefined
  readonly #jwk: JsonObject
  // Results, never promises: on Workers, a request must not wait for another's promise.
  readonly #imported: Partial<Record<Algorithm, PublicKey | string>> = {}

  constructor(published: JsonObject) {
    const jwk = Object.fromEntries(Object.entries(published).filter(([, value]) => isSet(value)))
    const { kid, issuer } = jwk
    this.kid = typeof kid === 'string' || typeof kid === 'number' ? String(kid) : undefined
    this.issuer = isText(issuer) && !ANY_TENANT.test(issuer) ? issuer : undefined
    this.#jwk = jwk
  }

  /** Whether the key's type and declared use allow this algorithm. It may still have a flaw. */
  fits(alg: Algorithm): boolean {
    const { kty, crv, use = 'sig', alg: keyAlg = alg } = this.#jwk
    // Not every runtime has Ed448, and a token must get the same verdict on all.
    if (use !== 'sig' || crv === 'Ed448') return false
    const isEdwards = alg.startsWith('Ed')
    // RFC 9864 gives EdDSA on this curve a second name.
    if (isEdwards ? keyAlg !== 'EdDSA' && keyAlg !== 'Ed25519' : keyAlg !== alg) return false
    const curves = CURVES[alg]
    if (!curves) return kty === 'RSA'
    return kty === (isEdwards ? 'OKP' : 'EC') && (crv === undefined || curves.includes(crv as string))
  }

  /** Whether the key may sign for this `iss`. Entra signs v1 tokens with keys that name the tenant's v2 issuer. */
  signsFor(iss: string): boolean {
    if (this.issuer === undefined || this.issuer === iss) return true
    const tenant = ENTRA_TENANT.exec(this.issuer)?.[1]
    return tenant !== undefined && tenant === ENTRA_TENANT.exec(iss)?.[1]
  }

  /** The key, ready to verify an algorithm that it fits, or else a sentence that names its flaw. */
  async load(alg: Algorithm): Promise<PublicKey | string> {
    if (this.#imported[alg] === undefined) {
      const key = await importKey(this.#jwk, alg)
      const name = this.kid === undefined ? 'without a kid' : `"${this.kid}"`
      this.#imported[alg] = typeof key === 'string' ? `the issuer's key ${name} ${key}` : key
    }
    return this.#imported[alg]
  }
}

/** Some serialisers write `null`, `""` or `[]` for a member that is not set. */
function isSet(value: unknown): boolean {
  return value !== null && value !== '' && !(Array.isArray(value) && value.length === 0)
}

/** An issuer's key must meet the same limits as a client's. A string is the reason why it does not. */
async function importKey(jwk: JsonObject, alg: Algorithm): Promise<PublicKey | string> {
  const { key_ops: operations = ['verify'], x5c } = jwk
  if (hasPrivateMembers(jwk)) return 'has private members, so anyone can sign with it'
  if (!Array.isArray(operations) || !operations.includes('verify')) return 'lacks "verify" in its key_ops'

  const hasOnlyCertificate = (jwk.n ?? jwk.x) === undefined && Array.isArray(x5c)
  const members = hasOnlyCertificate ? await readCertificate(x5c[0], alg) : jwk
  if (!members) return 'has no certificate of its type in x5c'
  try {
    const canonical = canonicalize(members)
    const bits = modulusBits(canonical.n)
    if (bits !== undefined && (bits < RSA_BITS.least || bits > RSA_BITS.most)) {
      return `has ${bits} bits, and RSA keys need ${RSA_BITS.least} to ${RSA_BITS.most}`
    }
    return await importPublicKey(readPublicJwk(canonical, alg), alg, {})
  } catch {
    return 'is not a valid public key'
  }
}

/** The public key in a certificate (RFC 7517 §4.7). The key set vouches for it, so no chain is checked. */
async function readCertificate(base64: unknown, alg: Algorithm): Promise<JsonObject | undefined> {
  try {
    const parameters = webCryptoParameters(alg, CURVES[alg]?.[0])
    const key = await crypto.subtle.importKey('spki', findSpki(readBase64(base64)), parameters, true, [
      'verify',
    ])
    return { ...(await crypto.subtle.exportKey('jwk', key)) }
  } catch {
    return undefined
  }
}

/** Encodes the key's numbers as RFC 7518 §6 demands. Issuers add or drop leading zeros, and use plain base64. */
function canonicalize({ kty, crv, n, e, x, y }: JsonObject): JsonObject {
  const encode = backend.encodeBase64url
  if (kty === 'RSA') return { kty, n: encode(readInteger(n)), e: encode(readInteger(e)) }
  if (kty !== 'EC') return { kty, crv, x: encode(readBase64(x)) }
  const coordinate = (value: unknown): string => {
    const integer = readInteger(value)
    const padded = new Uint8Array(COORDINATE_BYTES[crv as string] ?? 0)
    padded.set(integer, padded.length - integer.length)
    return encode(padded)
  }
  return { kty, crv, x: coordinate(x), y: coordinate(y) }
}

function modulusBits(n: unknown): number | undefined {
  const bytes = typeof n === 'string' ? backend.decodeBase64url(n) : undefined
  return bytes?.[0] && (bytes.length - 1) * 8 + bytes[0].toString(2).length
}

/** A big-endian integer, without leading zeros. */
function readInteger(value: unknown): Uint8Array {
  const bytes = readBase64(value)
  return bytes.subarray(Math.max(0, bytes.findIndex(Boolean)))
}

/** Decodes either base64 alphabet, with or without padding. Throws for anything else. */
function readBase64(value: unknown): Uint8Array {
  if (typeof value !== 'string') throw new TypeError('not a string')
  const binary = atob(value.replace(/-/g, '+').replace(/_/g, '/').replace(/=+$/, ''))
  return Uint8Array.from(binary, (character) => character.charCodeAt(0))
}
