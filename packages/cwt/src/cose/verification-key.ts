import { backend, type HmacKey, importPublicKey } from '@epop/core/internal/crypto'
import { Refusal } from '@epop/core/internal/formats'
import { option } from '@epop/core/internal/options'
import type { Awaitable } from '@epop/core/internal/util'
import { isBytes, malformed } from '../cbor/type-checks.ts'
import { type CoseAlgorithm, IV_BYTES } from './algorithms.ts'
import { type CheckedKey, checkKey } from './check-key.ts'
import type { Jwk } from './cose-key.ts'
import { HEADER, headerOf, type Message } from './message.ts'

/** A trusted key that has been imported to verify or decrypt messages. */
export interface VerificationKey {
  algorithm: CoseAlgorithm
  kid: Uint8Array | undefined
  /** Returns the payload if the message was created with this key. */
  verify(message: Message, authenticated: Uint8Array): Awaitable<Uint8Array | undefined>
}

// The members that identify a key. If one is changed in place, the JWK is imported again.
const IDENTITY = ['alg', 'kid', 'use', 'kty', 'k', 'crv', 'x', 'y', 'n', 'e'] as const
const imported = new WeakMap<Jwk, { copy: Jwk; operations: string; verificationKey: VerificationKey }>()

/** Validates and imports keys. An unchanged JWK object gives the same result each time. */
export function readKeys(keys: readonly Jwk[]): VerificationKey[] {
  if (!Array.isArray(keys)) option.wrong('keys', 'must be a list of JWKs')
  return keys.map((jwk: Jwk, index) => {
    const cached = imported.get(jwk)
    const isUnchanged = cached && IDENTITY.every((member) => cached.copy[member] === jwk[member])
    if (isUnchanged && cached.operations === String(jwk.key_ops)) return cached.verificationKey
    const name = `keys[${index}]`
    const key = checkKey(jwk, name, 'verify')
    const verificationKey = { algorithm: key.algorithm, kid: key.kid, verify: importKey(key, name) }
    imported.set(jwk, { copy: { ...jwk }, operations: String(jwk.key_ops), verificationKey })
    return verificationKey
  })
}

function importKey(key: CheckedKey, name: string): VerificationKey['verify'] {
  if ('jwk' in key) {
    const load = () => importPublicKey(key.jwk, key.algorithm.name, {})
    return withKey(load, name, (publicKey, message, data) =>
      contentIf(publicKey.verify(data, message.signature), message),
    )
  }
  const { algorithm, secret } = key
  if (algorithm.type === 'Encrypt0') {
    return withKey(() => crypto.subtle.importKey('raw', secret, 'AES-GCM', false, ['decrypt']), name, decrypt)
  }
  const { hashBits, tagBytes } = algorithm
  return withKey(
    () => backend.importHmacKey(secret, hashBits),
    name,
    (hmac, message, data) => {
      const mac = message.signature
      if (mac.length !== tagBytes) return undefined
      return contentIf(
        tagBytes * 8 < hashBits ? verifyTruncatedMac(hmac, data, mac) : hmac.verify(data, mac),
        message,
      )
    },
  )
}

/**
 * Starts the import at once. On Node it is synchronous, so an invalid key throws here and verification never waits
 * for it.
 */
function withKey<Key>(
  load: () => Awaitable<Key>,
  name: string,
  verify: (key: Key, message: Message, data: Uint8Array) => ReturnType<VerificationKey['verify']>,
): VerificationKey['verify'] {
  let key: Awaitable<Key>
  try {
    key = load()
  } catch {
    option.wrong(name, 'is not a valid key')
  }
  if (!(key instanceof Promise)) return verify.bind(undefined, key)
  const settled = key.catch(() => undefined)
  return async (message, data) => {
    const ready = await settled
    if (!ready) throw new Refusal('keys_unavailable', `a valid key as ${name}`)
    return verify(ready, message, data)
  }
}

function contentIf(isValid: Awaitable<boolean>, message: Message): Awaitable<Uint8Array | undefined> {
  if (typeof isValid !== 'boolean') return isValid.then((answer) => contentIf(answer, message))
  return isValid ? message.content : undefined
}

/** Verifies a truncated MAC (RFC 9053 §3.1). WebCrypto cannot, so this compares it in constant time. */
async function verifyTruncatedMac(hmac: HmacKey, data: Uint8Array, mac: Uint8Array): Promise<boolean> {
  const full = backend.decodeBase64url(await hmac.sign(data)) as Uint8Array
  return mac.reduce((difference, byte, at) => difference | (byte ^ (full[at] as number)), 0) === 0
}

async function decrypt(key: CryptoKey, message: Message, data: Uint8Array): Promise<Uint8Array | undefined> {
  const iv = headerOf(message, HEADER.iv)
  if (!isBytes(iv) || iv.length !== IV_BYTES || headerOf(message, HEADER.partialIv) !== undefined) {
    malformed(`a whole IV of ${IV_BYTES} bytes`)
  }
  const parameters = { name: 'AES-GCM', iv: new Uint8Array(iv), additionalData: new Uint8Array(data) }
  return crypto.subtle.decrypt(parameters, key, new Uint8Array(message.content)).then(
    (plain) => new Uint8Array(plain),
    () => undefined,
  )
}
