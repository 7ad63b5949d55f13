// QUIC's variable-length integers (RFC 9000 §16), which MOQT uses up to its draft 16.
import { option } from '@epop/core/internal/options'

/** A whole number below 2^62. One that is read is a `bigint` only if a `number` could not hold it. */
export type Varint = number | bigint

export function readVarint(bytes: Uint8Array, start: number): { value: Varint; end: number } | undefined {
  const first = bytes[start]
  if (first === undefined) return undefined
  const end = start + (1 << (first >> 6))
  if (end > bytes.length) return undefined
  let value = BigInt(first & 0x3f)
  for (const byte of bytes.subarray(start + 1, end)) value = (value << 8n) | BigInt(byte)
  return { value: value <= Number.MAX_SAFE_INTEGER ? Number(value) : value, end }
}

export function writeVarint(value: Varint, name: string): number[] {
  const integer = typeof value === 'bigint' ? value : BigInt(option.integer(value, name, 0))
  const prefix = [6n, 14n, 30n, 62n].findIndex((bits) => integer >> bits === 0n)
  if (prefix < 0) option.wrong(name, 'must be a whole number below 2^62')
  const length = 1 << prefix
  const marked = integer | (BigInt(prefix) << BigInt(length * 8 - 2))
  return Array.from({ length }, (_, at) => Number((marked >> BigInt((length - 1 - at) * 8)) & 0xffn))
}
