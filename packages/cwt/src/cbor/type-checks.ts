import { Refusal } from '@epop/core/internal/formats'

/** A CBOR map whose keys are labels, such as a claim set or a header. */
export type LabelMap = Map<number | string, unknown>

export const isBytes = (value: unknown): value is Uint8Array => value instanceof Uint8Array
export const isText = (value: unknown): value is string => typeof value === 'string'
export const isMap = (value: unknown): value is LabelMap => value instanceof Map
export const isUint = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0

/** Refuses input that lacks the expected shape. `expected` never quotes the input. */
export function malformed(expected: string): never {
  throw new Refusal('token_malformed', expected)
}

/** Returns a value that is absent or passes `is`, and refuses any other. */
export function optional<T>(
  value: unknown,
  is: (value: unknown) => value is T,
  expected: string,
): T | undefined {
  return value === undefined || is(value) ? value : malformed(expected)
}

/** Returns a non-empty array whose items all pass `isItem`, and refuses anything else. */
export function listOf<T>(value: unknown, isItem: (item: unknown) => item is T, expected: string): T[] {
  return Array.isArray(value) && value.length > 0 && value.every(isItem) ? value : malformed(expected)
}

/** Use this only for public values, because it does not run in constant time. */
export function isSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false
  return true
}
