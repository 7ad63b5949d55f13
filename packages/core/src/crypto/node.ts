import { Buffer, isUtf8 } from 'node:buffer'
import * as node from 'node:crypto'
import type { Algorithm } from '../model/algorithms.ts'
import type { Data, PublicJwk, PublicKey } from '../model/key.ts'
import { MAX_CREDENTIAL } from '../model/limits.ts'
import { avoidPretenuring } from '../util/memory-size.ts'
import type { Backend, Tuning } from './backend.ts'
import { toDer } from './der.ts'
import { digestBits } from './parameters.ts'

const bytesOf = (data: Data): Uint8Array => (typeof data === 'string' ? Buffer.from(data) : data)

// This buffer is reused for bytes that are consumed at once, because allocating one costs more than filling it.
const scratch = Buffer.alloc(3 * MAX_CREDENTIAL)
const scratchFor = (text: string): Buffer =>
  text.length > MAX_CREDENTIAL ? Buffer.alloc(3 * text.length) : scratch

function temporaryBytesOf(data: Data): Uint8Array {
  if (typeof data !== 'string') return data
  const buffer = scratchFor(data)
  return new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.write(data))
}

/** On Node 24.21, passing options with the key makes a check a fifth slower, so only RSA-PSS gets them. */
function keyInputOf(key: node.KeyObject, alg: Algorithm): node.KeyObject | node.VerifyKeyObjectInput {
  if (!alg.startsWith('PS')) return key
  return avoidPretenuring({
    key,
    padding: node.constants.RSA_PKCS1_PSS_PADDING,
    saltLength: digestBits(alg) / 8,
  })
}

function verifyFunctionOf(
  key: node.KeyObject,
  jwk: PublicJwk,
  alg: Algorithm,
  tuning: Tuning,
): PublicKey['verify'] {
  const { sodium, threadPool } = tuning
  if (sodium && jwk.kty === 'OKP' && jwk.crv === 'Ed25519') {
    const raw = Buffer.from(jwk.x, 'base64url')
    // sodium-native reads the first 64 bytes of a longer signature.
    return (data, signature) =>
      signature.length === 64 && sodium.crypto_sign_verify_detached(signature, bytesOf(data), raw)
  }
  const digest = jwk.kty === 'OKP' ? null : `sha${digestBits(alg)}`
  const input = keyInputOf(key, alg)
  if (!threadPool) return (data, signature) => node.verify(digest, temporaryBytesOf(data), input, signature)
  return (data, signature) =>
    new Promise((resolve) => {
      node.verify(digest, bytesOf(data), input, signature, (error, isValid) => resolve(!error && isValid))
    })
}

/** Without options, Node takes an ECDSA signature in DER. */
function withDerSignature(verify: PublicKey['verify'], length: number): PublicKey['verify'] {
  return (data, signature) => signature.length === length && verify(data, toDer(signature))
}

export const backend: Backend = {
  hasEd448: true,

  decodeBase64url(text) {
    const bytes = Buffer.from(text, 'base64url')
    return bytes.toString('base64url') === text ? bytes : undefined
  },

  decodeText(text) {
    const buffer = scratchFor(text)
    const length = buffer.write(text, 'base64url')
    if (buffer.toString('base64url', 0, length) !== text) return undefined
    const decoded = buffer.toString('utf8', 0, length)
    // Invalid UTF-8 decodes to U+FFFD, so only text with that character needs the full check.
    return !decoded.includes('\ufffd') || isUtf8(buffer.subarray(0, length)) ? decoded : undefined
  },

  encodeBase64url: (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64url'),

  sha256: (data) => node.hash('sha256', data, 'base64url'),

  sha512: (data) => node.hash('sha512', data, 'base64url'),

  hkdf: (secret, salt, info) => new Uint8Array(node.hkdfSync('sha256', secret, salt, info, 32)),

  importHmacKey(secret, bits = 256) {
    const key = node.createSecretKey(bytesOf(secret))
    const digest = `sha${bits}`
    const hmac = (data: Data): node.Hmac => node.createHmac(digest, key).update(data)
    return {
      sign: (data) => hmac(data).digest('base64url'),
      verify: (data, mac) => mac.length === bits / 8 && node.timingSafeEqual(hmac(data).digest(), mac),
    }
  },

  importPublicKey(jwk, alg, tuning) {
    const key = node.createPublicKey({ key: jwk, format: 'jwk' })
    const verify = verifyFunctionOf(key, jwk, alg, tuning)
    return avoidPretenuring({
      verify: jwk.kty === 'EC' ? withDerSignature(verify, 2 * Buffer.byteLength(jwk.x, 'base64url')) : verify,
      spki: () => key.export({ format: 'der', type: 'spki' }),
    })
  },
}
