import type { Algorithm } from '@epop/core'
import { backend, type PublicJwk, webCryptoParameters } from '@epop/core/internal/crypto'
import { option } from '@epop/core/internal/options'
import { encode, Tag } from '../cbor/codec.ts'
import { isBytes, type LabelMap } from '../cbor/type-checks.ts'
import { IV_BYTES } from './algorithms.ts'
import { checkKey } from './check-key.ts'
import type { Jwk } from './cose-key.ts'
import { authenticatedBytes, HEADER, TAGS } from './message.ts'

/** Options for `createCose`. */
export interface CreateCoseOptions {
  /** A private or secret JWK. Its `alg` decides between COSE_Sign1, COSE_Mac0 and COSE_Encrypt0. */
  key: Jwk
  /** Additional data that the message authenticates but does not contain (RFC 9052 §4.3). */
  externalAad?: Uint8Array
}

/**
 * Signs, MACs or encrypts any payload as one tagged COSE message.
 *
 * @example
 * const bytes = await createCose(payload, { key: { kty: 'oct', alg: 'A256GCM', k } })
 */
export async function createCose(payload: Uint8Array, options: CreateCoseOptions): Promise<Uint8Array> {
  option.members(options, 'options', ['key', 'externalAad'])
  const { key, externalAad } = options
  if (!isBytes(payload)) option.wrong('payload', 'must be bytes')
  if (externalAad !== undefined && !isBytes(externalAad)) option.wrong('externalAad', 'must be bytes')
  return encode(await createMessage(payload, key, 'key', externalAad), 'payload')
}

export async function createMessage(
  content: Uint8Array,
  jwk: Jwk,
  name: string,
  externalAad?: Uint8Array,
): Promise<Tag> {
  const key = checkKey(jwk, name, 'create')
  const { type, id } = key.algorithm
  const protectedBytes = encode(new Map([[HEADER.alg, id]]), name)
  const unprotected: LabelMap = new Map(key.kid && [[HEADER.kid, key.kid]])
  const data = new Uint8Array(authenticatedBytes({ type, protectedBytes, content }, externalAad))
  const message = (...rest: Uint8Array[]): Tag => new Tag([protectedBytes, unprotected, ...rest], TAGS[type])

  if ('jwk' in key) {
    const parameters = parametersOf(key.algorithm.name, key.jwk)
    const privateKey = await crypto.subtle
      .importKey('jwk', { ...jwk, alg: undefined, key_ops: undefined }, parameters, false, ['sign'])
      .catch(() => option.wrong(name, 'must be a valid private key'))
    return message(content, new Uint8Array(await crypto.subtle.sign(parameters, privateKey, data)))
  }
  if (key.algorithm.type === 'Mac0') {
    const hmac = await backend.importHmacKey(key.secret, key.algorithm.hashBits)
    const mac = backend.decodeBase64url(await hmac.sign(data)) as Uint8Array
    return message(content, mac.subarray(0, key.algorithm.tagBytes))
  }
  const iv = crypto.getRandomValues(new Uint8Array(IV_BYTES))
  unprotected.set(HEADER.iv, iv)
  const secret = await crypto.subtle.importKey('raw', key.secret, 'AES-GCM', false, ['encrypt'])
  const parameters = { name: 'AES-GCM', iv, additionalData: data }
  return message(new Uint8Array(await crypto.subtle.encrypt(parameters, secret, new Uint8Array(content))))
}

function parametersOf(alg: Algorithm, jwk: PublicJwk): ReturnType<typeof webCryptoParameters> {
  return webCryptoParameters(alg, jwk.kty === 'RSA' ? undefined : jwk.crv)
}
