// Validation of options. Messages name the option and never its value, which may be a secret.
import { isRecord, parseObject } from './json.ts'

/** Throws the `TypeError` for a wrong option. */
export function wrong(name: string, problem: string): never {
  throw new TypeError(`epop: "${name}" ${problem}`)
}

/** Refuses anything but an object with known members, so that a misspelling cannot turn a check off. */
export function members<T>(value: T, name: string, known: readonly (keyof NonNullable<T>)[]): void {
  // A Promise or a Map lists no members, and so would pass for no options at all.
  if (!isRecord(value)) wrong(name, 'must be an object')
  for (const key in value) {
    if (!known.some((member) => member === key)) {
      wrong(`${name}.${key}`, `is not known; use one of ${known.join(', ')}`)
    }
  }
}

/**
 * Checks an object as `members` does, and returns a plain copy that is safe to spread and to destructure.
 * Spreading the original would drop a class's methods and getters, and destructuring it would lose `this`.
 */
export function copy<T>(value: T, name: string, known: readonly (keyof NonNullable<T>)[]): T {
  members(value, name, known)
  const owner = value as object
  const plain: Record<PropertyKey, unknown> = {}
  for (const key of known) if (key in owner) plain[key] = boundMember(owner, key)
  return plain as T
}

/** `Object.entries` for an object whose keys the user chooses. It includes a class's getters and numbered methods. */
export function entries(owner: object): [string, unknown][] {
  const keys = new Set<string>()
  for (let level: object | null = owner; level; level = Object.getPrototypeOf(level)) {
    for (const [key, { enumerable, get }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (enumerable || (get && key !== '__proto__') || /^-?\d+$/.test(key)) keys.add(key)
    }
  }
  return [...keys].map((key) => [key, boundMember(owner, key)])
}

function boundMember(owner: object, key: PropertyKey): unknown {
  const member: unknown = Reflect.get(owner, key)
  // In browsers and on Workers, the global `fetch` throws when it is called as a method of another object.
  if (typeof member !== 'function' || (key === 'fetch' && Object.hasOwn(owner, key))) return member
  // A function can have properties of its own, such as `scope.fixed`.
  return Object.assign(member.bind(owner), member)
}

export function text(value: unknown, name: string): string {
  return typeof value === 'string' && value !== '' ? value : wrong(name, 'must be a non-empty string')
}

/** Checks an access token. A common mistake is to pass the issuer's whole response, parsed or as JSON text. */
export function accessToken(value: unknown, name: string): string {
  const parsed = typeof value === 'string' && value.trimStart().startsWith('{') ? parseObject(value) : value
  if (isRecord(parsed) && 'access_token' in parsed)
    wrong(name, 'is a whole token response; pass only its "access_token" member')
  return text(value, name)
}

export function flag(value: unknown, name: string): boolean {
  return value === undefined || typeof value === 'boolean' ? value === true : wrong(name, 'must be a boolean')
}

export function seconds(value: unknown, name: string): number {
  const isValid = typeof value === 'number' && Number.isFinite(value) && value >= 0
  return isValid ? value : wrong(name, 'must be a number of seconds, zero or more')
}

export function integer(value: unknown, name: string, least: number): number {
  const isValid = typeof value === 'number' && Number.isSafeInteger(value) && value >= least
  return isValid ? value : wrong(name, `must be a whole number, ${least} or more`)
}

export function callback<T>(value: T, name: string): T {
  return value === undefined || typeof value === 'function' ? value : wrong(name, 'must be a function')
}

export function oneOf<const T>(value: unknown, name: string, allowed: readonly T[]): T {
  return allowed.find((choice) => choice === value) ?? wrong(name, `must be one of ${allowed.join(', ')}`)
}

/** One value or a non-empty list of them, as a list without repeats. */
export function list<T>(value: unknown, name: string, check: (item: unknown, name: string) => T): T[] {
  const items: unknown[] = Array.isArray(value) ? value : [value]
  if (items.length === 0) wrong(name, 'must not be empty')
  return [...new Set(items.map((item) => check(item, name)))]
}

export function listOf<const T>(value: unknown, name: string, allowed: readonly T[]): T[] {
  return list(value, name, (item) => oneOf(item, name, allowed))
}

/** Applies a check unless the option was left out. */
export function optional<T>(
  value: unknown,
  name: string,
  check: (value: unknown, name: string) => T,
): T | undefined {
  return value === undefined ? undefined : check(value, name)
}

/** A mistake in the application that shows only at request time. It reaches the error handler. */
export class UsageError extends TypeError {}
