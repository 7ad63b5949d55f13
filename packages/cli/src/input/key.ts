import { createPrivateKey, type JsonWebKey } from 'node:crypto'
import { describeKey } from '@epop/client'
import type { Algorithm } from '@epop/core'
import { ALGORITHMS, CURVES, webCryptoParameters } from '@epop/core/internal/crypto'
import { isObject } from '@epop/core/internal/util'
import { Failure } from '../failure.ts'
import { parseWrappedJson, tidy, unquote } from './text.ts'

const PEM = /-----BEGIN\s([A-Z\s]*PRIVATE\sKEY)-----([\w\s+/=\\]*)-----END/

/** Whether the text is meant as a key, be it a usable one or not. */
export function looksLikeKey(text: string): boolean {
  return /-----BEGIN|"kty"\s*:/.test(tidy(text).replaceAll('\n', ''))
}

/** Reads a private key: a JWK, a JWK Set of one, or PEM in PKCS #8, PKCS #1 or SEC 1. */
export async function readKeyPair(raw: string): Promise<CryptoKeyPair> {
  const text = unquote(tidy(raw))
  const jwk = text.includes('-----BEGIN') ? fromPem(text) : fromJson(text)
  const parameters = webCryptoParameters(algorithmFor(jwk), jwk.crv)
  // Only the key material: tools disagree on `key_ops`, and runtimes on the `alg` of an Edwards key.
  const { kty, crv, x, y, n, e, d, p, q, dp, dq, qi } = jwk
  const publicJwk = { kty, crv, x, y, n, e }
  const privateJwk = { ...publicJwk, d, p, q, dp, dq, qi }
  try {
    const publicKey = await crypto.subtle.importKey('jwk', publicJwk, parameters, true, ['verify'])
    const privateKey = await crypto.subtle.importKey('jwk', privateJwk, parameters, false, ['sign'])
    await describeKey({ publicKey, privateKey })
    // Halves that do not match would only show as a refusal from the server.
    const sample = new Uint8Array(1)
    const signature = await crypto.subtle.sign(parameters, privateKey, sample)
    if (await crypto.subtle.verify(parameters, publicKey, signature, sample)) return { publicKey, privateKey }
  } catch {}
  return fail(kty === 'RSA' ? 'is damaged, or is not of 2048 to 8192 bits' : 'is damaged')
}

function fromJson(text: string): JsonWebKey {
  if (text === '') fail('is empty')
  const json = parseWrappedJson(text, 'the key') ?? fail('is neither a JWK nor PEM')
  const [jwk, ...others] = Array.isArray(json.keys) ? json.keys : [json]
  if (others.length > 0) fail('is a set of several keys; keep one')
  if (!isObject(jwk) || typeof jwk.kty !== 'string') fail('is JSON but no JWK: it has no "kty"')
  if (jwk.kty === 'oct') fail('is a shared secret; proofs need an asymmetric key')
  if (jwk.d === undefined) fail('is a public key; signing needs the private one')
  return jwk
}

function fromPem(text: string): JsonWebKey {
  if (/BEGIN ENCRYPTED|Proc-Type:/.test(text)) fail('is encrypted; decrypt it with: openssl pkey -in FILE')
  if (text.includes('BEGIN OPENSSH')) fail("is in OpenSSH's own format; use PKCS #8 or a JWK")
  if (!text.includes('PRIVATE')) fail('is a public key or a certificate; signing needs the private key')
  const [block = '', label = '', body = ''] = PEM.exec(text) ?? fail('is PEM that is damaged or cut short')
  if (PEM.test(text.replace(block, ''))) fail('has several private keys; keep one')
  // From an environment file, line breaks come as a backslash and a letter.
  const key = Buffer.from(body.replace(/\\[rn]/g, ''), 'base64')
  const type = label.startsWith('RSA') ? 'pkcs1' : label.startsWith('EC') ? 'sec1' : 'pkcs8'
  try {
    return createPrivateKey({ key, format: 'der', type }).export({ format: 'jwk' })
  } catch {
    return fail('is PEM that is damaged, or of a kind other than Ed25519, Ed448, EC and plain RSA')
  }
}

function algorithmFor({ kty, crv, alg }: JsonWebKey): Algorithm {
  const fitting = ALGORITHMS.filter((name) => CURVES[name]?.some((curve) => curve === crv) ?? kty === 'RSA')
  if (fitting.length === 0) fail('cannot sign proofs; use Ed25519, Ed448, P-256, P-384, P-521 or RSA')
  const wanted = alg ?? (kty === 'RSA' ? 'RS256' : fitting[0])
  return fitting.find((name) => name === wanted) ?? fail(`must have as "alg" one of ${fitting.join(', ')}`)
}

function fail(problem: string): never {
  throw new Failure('input', `the key ${problem}`)
}
