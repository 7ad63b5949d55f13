import { Refusal } from '@epop/core/internal/formats'

/** A CBOR map, such as a claims set or a header, by label. */
export type LabelMap = Map<number | string, unknown>

export const isBytes = (value: unknown): value is Uint8Array => value instanceof Uint8Array
export const isText = (value: unknown): value is string => typeof value === 'string'
export const isMap = (value: unknown): value is LabelMap => value instanceof Map
export const isUint = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0

/** Refuses input that lacks the expected shape. `expected` never quotes the input. */
export function malformed(expected: string): never {
  throw new Refusal('token_malformed', expected)
}

/** A value that may be absent, and otherwise is of one kind. */
export function optional<T>(
  value: unknown,
  is: (value: unknown) => value is T,
  expected: string,
): T | undefined {
  return value === undefined || is(value) ? value : malformed(expected)
}

/** The items of a non-empty array, all of one kind. */
export function listOf<T>(value: unknown, isItem: (item: unknown) => item is T, expected: string): T[] {
  return Array.isArray(value) && value.length > 0 && value.every(isItem) ? value : malformed(expected)
}

/** For public values only: it does not take constant time. */
export function isSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false
  return true
}
