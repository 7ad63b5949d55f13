// MOQT's variable-length integers: QUIC's (RFC 9000 §16) up to transport draft 16, its own from draft 17.
import { option } from '@epop/core/internal/options'

/** An integer. A decoded one is a `bigint` only if it is too large for a `number`. */
export type Varint = number | bigint

/** The encoding of integers of one length. The first byte starts with `prefix`, which is `prefixBits` long. */
export interface VarintEncoding {
  length: number
  prefix: number
  prefixBits: number
}

const QUIC: readonly VarintEncoding[] = [1, 2, 4, 8].map((length, prefix) => ({
  length,
  prefix,
  prefixBits: 2,
}))
// n leading ones and a zero mean n + 1 bytes. The longest form has no room for the zero.
const LEADING_ONES: readonly VarintEncoding[] = [
  ...Array.from({ length: 8 }, (_, ones) => ({
    length: ones + 1,
    prefix: 2 ** (ones + 1) - 2,
    prefixBits: ones + 1,
  })),
  { length: 9, prefix: 0xff, prefixBits: 8 },
]
const DRAFT_17 = LEADING_ONES.filter(({ length }) => length !== 7)

const valueBitsOf = ({ length, prefixBits }: VarintEncoding): number => length * 8 - prefixBits

/** Returns the encodings that a transport draft allows, shortest first. */
export function varintEncodingsOf(draft: unknown = 16): readonly VarintEncoding[] {
  const number = option.integer(draft, 'draft', 14)
  // A version code, such as 0xff000010 for draft 16, would otherwise be read as a very late draft.
  if (number > 99) option.wrong('draft', "must be the draft's number, such as 18")
  return number < 17 ? QUIC : number === 17 ? DRAFT_17 : LEADING_ONES
}

export function readVarint(
  bytes: Uint8Array,
  start: number,
  encodings: readonly VarintEncoding[],
): { value: Varint; end: number } | undefined {
  const first = bytes[start]
  const encoding =
    first !== undefined && encodings.find(({ prefix, prefixBits }) => first >> (8 - prefixBits) === prefix)
  if (!encoding || start + encoding.length > bytes.length) return undefined
  const end = start + encoding.length
  const encoded = bytes.subarray(start, end).reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n)
  const value = BigInt.asUintN(valueBitsOf(encoding), encoded)
  return { value: value <= Number.MAX_SAFE_INTEGER ? Number(value) : value, end }
}

export function writeVarint(value: Varint, name: string, encodings: readonly VarintEncoding[]): number[] {
  const integer = typeof value === 'bigint' ? value : BigInt(option.integer(value, name, 0))
  const encoding = encodings.find((candidate) => integer >> BigInt(valueBitsOf(candidate)) === 0n)
  if (!encoding)
    option.wrong(name, `must be a whole number below 2^${Math.max(...encodings.map(valueBitsOf))}`)
  const { length, prefix } = encoding
  const encoded = integer | (BigInt(prefix) << BigInt(valueBitsOf(encoding)))
  return Array.from({ length }, (_, at) => Number((encoded >> BigInt((length - 1 - at) * 8)) & 0xffn))
}
