import { option } from '@epop/core/internal/options'
import { encode, Tag } from '../cbor/codec.ts'
import { isMap } from '../cbor/type-checks.ts'
import type { Jwk } from '../cose/cose-key.ts'
import { createMessage } from '../cose/create.ts'
import { TAGS } from '../cose/message.ts'

/** Options for `createCwt`. */
export interface CreateCwtOptions {
  /** A private or secret JWK. Its `alg` decides whether the token is signed, MACed or encrypted. */
  key: Jwk
  /** An AES-GCM key, to encrypt the token after `key` has signed or MACed it. */
  encryptionKey?: Jwk
  /** `false` leaves out CBOR tag 61. */
  cwtTag?: boolean
}

/**
 * Creates a CWT (RFC 8392) from a Map of claims by label.
 *
 * @example
 * const token = await createCwt(new Map([[CLAIMS.exp, 1900000000]]), { key })
 */
export async function createCwt(
  claims: ReadonlyMap<number | string, unknown>,
  options: CreateCwtOptions,
): Promise<Uint8Array> {
  option.members(options, 'options', ['key', 'encryptionKey', 'cwtTag'])
  const { key, encryptionKey, cwtTag = true } = options
  if (!isMap(claims)) option.wrong('claims', 'must be a Map')
  let message = await createMessage(encode(claims, 'claims'), key, 'key')
  if (encryptionKey !== undefined) {
    message = await createMessage(encode(message, 'claims'), encryptionKey, 'encryptionKey')
    if (message.tag !== TAGS.Encrypt0) option.wrong('encryptionKey', 'must be an AES-GCM key')
  }
  return encode(option.flag(cwtTag, 'cwtTag') ? new Tag(message, TAGS.cwt) : message, 'claims')
}
