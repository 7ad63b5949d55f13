import { Refusal } from '@epop/core/internal/formats'
import { option } from '@epop/core/internal/options'
import { isRecord } from '@epop/core/internal/util'
import { Decoder, Encoder, Tag } from 'cbor-x/index-no-eval'
import { isBytes, isMap, type LabelMap, malformed } from './type-checks.ts'
import { validateCbor } from './validate.ts'

export { Tag }

const PLAIN = { mapsAsObjects: false, useRecords: false }
const copyingDecoder = new Decoder({ ...PLAIN, copyBuffers: true })
const inPlaceDecoder = new Decoder(PLAIN)
const encoder = new Encoder({ ...PLAIN, tagUint8Array: false })

/**
 * Decodes strictly. Pass a private copy: byte strings in the result are views of `bytes`, and cbor-x adds a
 * property to it.
 */
export function decodeInPlace(bytes: Uint8Array): unknown {
  return decodeWith(inPlaceDecoder, bytes)
}

/** Decodes a map strictly. Its byte strings are copies, so that the token cannot be read through their buffers. */
export function decodeMap(bytes: Uint8Array, expected: string): LabelMap {
  const value = decodeWith(copyingDecoder, bytes)
  return isMap(value) ? value : malformed(expected)
}

function decodeWith(decoder: Decoder, bytes: Uint8Array): unknown {
  const hasLongInteger = validateCbor(bytes)
  const value: unknown = decoder.decode(bytes)
  return hasLongInteger ? mapLeaves(value, (leaf) => (typeof leaf === 'bigint' ? Number(leaf) : leaf)) : value
}

/** Encodes the argument called `name`. It throws a `TypeError` for a value that our own decoder would refuse. */
export function encode(value: unknown, name: string): Uint8Array<ArrayBuffer> {
  try {
    const bytes = new Uint8Array(encoder.encode(mapLeaves(value, toEncodable)))
    validateCbor(bytes)
    return bytes
  } catch (error) {
    if (error instanceof Refusal) option.wrong(name, `must have ${error.expected}`)
    throw error
  }
}

/**
 * Encodes the parts that are to be signed. The result is a view of a shared buffer, so it must never reach user
 * code.
 */
export function encodeParts(parts: readonly (string | Uint8Array)[]): Uint8Array {
  return encoder.encode(parts)
}

function toEncodable(leaf: unknown): unknown {
  // cbor-x would write these as floats.
  if (typeof leaf === 'number' && Number.isSafeInteger(leaf) && (leaf >= 2 ** 32 || leaf < -(2 ** 32))) {
    return BigInt(leaf)
  }
  if (leaf === null || isBytes(leaf) || ['string', 'number', 'boolean'].includes(typeof leaf)) return leaf
  if (!isRecord(leaf)) malformed('only values that CBOR can hold')
  const members = Object.entries(leaf).filter(([, member]) => member !== undefined)
  return mapLeaves(new Map(members), toEncodable)
}

function mapLeaves(value: unknown, convert: (leaf: unknown) => unknown): unknown {
  const visit = (item: unknown): unknown => mapLeaves(item, convert)
  if (Array.isArray(value)) return value.map(visit)
  if (isMap(value)) return new Map([...value].map(([key, item]) => [visit(key), visit(item)]))
  return value instanceof Tag ? new Tag(visit(value.value), value.tag) : convert(value)
}
