import type { Algorithm } from '@epop/core'
import { ALGORITHMS, CURVES, isExternalKey, webCryptoParameters } from '@epop/core/internal/crypto'
import { option } from '@epop/core/internal/options'
import { isObject, parseObject } from '@epop/core/internal/util'
import { describeKey } from './keys.ts'
import { jwkFromPem } from './pem.ts'

/** Options for `importKeyPair`. */
export interface ImportKeyOptions {
  /** Lets `exportKeyPair` and `session.export()` read the private key again. Default: false. */
  extractable?: boolean
  /** The algorithm for an RSA key that does not specify one, such as any RSA key in PEM. Default: RS256. */
  alg?: Algorithm
}

/**
 * Imports a private key from a JWK, from its JSON text (which `epop keygen` writes), or from PEM in PKCS #8,
 * PKCS #1 or SEC 1. Other input throws a `TypeError`, whose message never contains key material.
 *
 * @example
 * const keyPair = await importKeyPair(await readFile('epop-key.json', 'utf8'))
 */
export async function importKeyPair(
  key: JsonWebKey | string | Uint8Array,
  options: ImportKeyOptions = {},
): Promise<CryptoKeyPair> {
  option.members(options, 'options', ['extractable', 'alg'])
  const extractable = option.flag(options.extractable, 'extractable')
  const jwk = await toJwk(ArrayBuffer.isView(key) ? new TextDecoder().decode(key) : key)
  const parameters = webCryptoParameters(algorithmFor(jwk, options.alg), jwk.crv)
  // Import only the key material: tools disagree on `key_ops`, and runtimes on the `alg` of an Edwards key.
  const { kty, crv, x, y, n, e } = jwk
  const publicJwk = { kty, crv, x, y, n, e }
  const privateJwk = { ...publicJwk, ...privateMembers(jwk) }
  try {
    const publicKey = await crypto.subtle.importKey('jwk', publicJwk, parameters, true, ['verify'])
    const privateKey = await crypto.subtle.importKey('jwk', privateJwk, parameters, extractable, ['sign'])
    await describeKey({ publicKey, privateKey })
    // Check that the public and private keys match. Otherwise the only symptom would be a 401 from the server.
    const sample = new Uint8Array(1)
    const signature = await crypto.subtle.sign(parameters, privateKey, sample)
    if (await crypto.subtle.verify(parameters, publicKey, signature, sample)) return { publicKey, privateKey }
  } catch {}
  return option.wrong('key', kty === 'RSA' ? 'is damaged, or is not of 2048 to 8192 bits' : 'is damaged')
}

/**
 * Exports an extractable key pair as a private JWK, in the form that `epop keygen` writes. Keep it secret.
 *
 * @example
 * const jwk = await exportKeyPair(await generateKeyPair('Ed25519', { extractable: true }))
 */
export async function exportKeyPair(keyPair: CryptoKeyPair): Promise<JsonWebKey> {
  const { alg, jwk } = await describeKey(keyPair)
  if (isExternalKey(keyPair.privateKey))
    option.wrong('keyPair', 'is an external key, so it cannot be exported')
  if (!keyPair.privateKey.extractable) {
    option.wrong(
      'keyPair',
      'cannot be exported; it must be made with { extractable: true }, which for a session is an option of createOAuthClient',
    )
  }
  return { alg, ...jwk, ...privateMembers(await crypto.subtle.exportKey('jwk', keyPair.privateKey)) }
}

function privateMembers({ kty, d, p, q, dp, dq, qi }: JsonWebKey): JsonWebKey {
  return kty === 'RSA' ? { d, p, q, dp, dq, qi } : { d }
}

async function toJwk(key: unknown): Promise<JsonWebKey> {
  if (typeof key === 'string' && key.includes('-----BEGIN')) return jwkFromPem(key)
  const json = typeof key === 'string' ? parseObject(new TextEncoder().encode(key.trim())) : key
  if (!isObject(json)) option.wrong('key', 'is neither a JWK nor PEM')
  const [jwk, ...others] = Array.isArray(json.keys) ? json.keys : [json]
  if (others.length > 0) option.wrong('key', 'is a set of several keys; keep one')
  if (!isObject(jwk) || typeof jwk.kty !== 'string')
    option.wrong('key', 'is JSON but no JWK: it has no "kty"')
  if (jwk.kty === 'oct') option.wrong('key', 'is a shared secret; proofs need an asymmetric key')
  if (jwk.d === undefined) option.wrong('key', 'is a public key; signing needs the private one')
  return jwk
}

function algorithmFor({ kty, crv, alg }: JsonWebKey, chosen: Algorithm | undefined): Algorithm {
  const candidates = ALGORITHMS.filter(
    (name) => CURVES[name]?.some((curve) => curve === crv) ?? kty === 'RSA',
  )
  if (candidates.length === 0) {
    option.wrong('key', 'cannot sign proofs; use Ed25519, Ed448, P-256, P-384, P-521 or RSA')
  }
  if (chosen !== undefined) option.oneOf(chosen, 'alg', candidates)
  if (kty === 'RSA' && alg && chosen && alg !== chosen)
    option.wrong('alg', 'differs from the key\'s own "alg"')
  const wanted = alg ?? chosen ?? (kty === 'RSA' ? 'RS256' : candidates[0])
  const found = candidates.find((name) => name === wanted)
  return found ?? option.wrong('key', `must have as "alg" one of ${candidates.join(', ')}`)
}
