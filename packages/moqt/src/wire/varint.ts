// MOQT's variable-length integers: QUIC's (RFC 9000 §16) up to transport draft 16, its own from draft 17.
import { option } from '@epop/core/internal/options'

/** A whole number. One that is read is a `bigint` only if a `number` could not hold it. */
export type Varint = number | bigint

/** One length of integer: its first byte starts with `mark`, which is `markBits` long. */
export interface Form {
  length: number
  mark: number
  markBits: number
}

const QUIC: readonly Form[] = [1, 2, 4, 8].map((length, mark) => ({ length, mark, markBits: 2 }))
// n leading ones and a zero mean n + 1 bytes. The longest form has no room for the zero.
const LEADING_ONES: readonly Form[] = [
  ...Array.from({ length: 8 }, (_, ones) => ({
    length: ones + 1,
    mark: 2 ** (ones + 1) - 2,
    markBits: ones + 1,
  })),
  { length: 9, mark: 0xff, markBits: 8 },
]
const DRAFT_17 = LEADING_ONES.filter(({ length }) => length !== 7)

const valueBitsOf = ({ length, markBits }: Form): number => length * 8 - markBits

/** The forms of a transport draft, shortest first. */
export function formsOf(draft: unknown = 16): readonly Form[] {
  const number = option.integer(draft, 'draft', 14)
  // A version code, such as 0xff000010 for draft 16, would pass for a late draft.
  if (number > 99) option.wrong('draft', "must be the draft's number, such as 18")
  return number < 17 ? QUIC : number === 17 ? DRAFT_17 : LEADING_ONES
}

export function readVarint(
  bytes: Uint8Array,
  start: number,
  forms: readonly Form[],
): { value: Varint; end: number } | undefined {
  const first = bytes[start]
  const form = first !== undefined && forms.find(({ mark, markBits }) => first >> (8 - markBits) === mark)
  if (!form || start + form.length > bytes.length) return undefined
  const end = start + form.length
  const marked = bytes.subarray(start, end).reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n)
  const value = BigInt.asUintN(valueBitsOf(form), marked)
  return { value: value <= Number.MAX_SAFE_INTEGER ? Number(value) : value, end }
}

export function writeVarint(value: Varint, name: string, forms: readonly Form[]): number[] {
  const integer = typeof value === 'bigint' ? value : BigInt(option.integer(value, name, 0))
  const form = forms.find((candidate) => integer >> BigInt(valueBitsOf(candidate)) === 0n)
  if (!form) option.wrong(name, `must be a whole number below 2^${Math.max(...forms.map(valueBitsOf))}`)
  const { length, mark } = form
  const marked = integer | (BigInt(mark) << BigInt(valueBitsOf(form)))
  return Array.from({ length }, (_, at) => Number((marked >> BigInt((length - 1 - at) * 8)) & 0xffn))
}
