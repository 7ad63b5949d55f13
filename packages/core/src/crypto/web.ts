import * as base64url from 'jose/base64url'
import type { Data, PublicKey } from '../model/key.ts'
import { textOf } from '../util/json.ts'
import { avoidPretenuring } from '../util/memory-size.ts'
import type { Backend } from './backend.ts'
import { webCryptoParameters } from './parameters.ts'

const encoder = new TextEncoder()

// The bytes are copied, because WebCrypto rejects a view of a `SharedArrayBuffer`.
const bytesOf = (data: Data): Uint8Array<ArrayBuffer> =>
  typeof data === 'string' ? encoder.encode(data) : new Uint8Array(data)

const encode = (buffer: ArrayBuffer): string => base64url.encode(new Uint8Array(buffer))

export const backend: Backend = {
  hasEd448: false,

  decodeBase64url(text) {
    try {
      const bytes = base64url.decode(text)
      return base64url.encode(bytes) === text ? bytes : undefined
    } catch {
      return undefined
    }
  },

  decodeText: (text) => textOf(backend.decodeBase64url(text)),

  encodeBase64url: (bytes) => base64url.encode(bytes),

  sha256: async (data) => encode(await crypto.subtle.digest('SHA-256', bytesOf(data))),

  sha512: async (data) => encode(await crypto.subtle.digest('SHA-512', bytesOf(data))),

  async hkdf(secret, salt, info) {
    const key = await crypto.subtle.importKey('raw', bytesOf(secret), 'HKDF', false, ['deriveBits'])
    const parameters = { name: 'HKDF', hash: 'SHA-256', salt: bytesOf(salt), info: bytesOf(info) }
    return new Uint8Array(await crypto.subtle.deriveBits(parameters, key, 256))
  },

  async importHmacKey(secret, bits = 256) {
    const parameters = { name: 'HMAC', hash: `SHA-${bits}` }
    const key = await crypto.subtle.importKey('raw', bytesOf(secret), parameters, false, ['sign', 'verify'])
    return {
      sign: async (data) => encode(await crypto.subtle.sign('HMAC', key, bytesOf(data))),
      verify: async (data, mac) =>
        mac.length === bits / 8 && crypto.subtle.verify('HMAC', key, bytesOf(mac), bytesOf(data)),
    }
  },

  async importPublicKey(jwk, alg) {
    const parameters = webCryptoParameters(alg, jwk.kty === 'RSA' ? undefined : jwk.crv)
    const key = await crypto.subtle.importKey('jwk', jwk, parameters, true, ['verify'])
    return avoidPretenuring<PublicKey>({
      // Some runtimes throw on a signature of the wrong length.
      verify: (data, signature) =>
        crypto.subtle.verify(parameters, key, bytesOf(signature), bytesOf(data)).catch(() => false),
      spki: async () => new Uint8Array(await crypto.subtle.exportKey('spki', key)),
    })
  },
}
