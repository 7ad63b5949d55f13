const MAX_LENGTH = 300
const MAX_VALUES = 100
const NOT_PRINTABLE_ASCII = /[^ -~]/g
const SIGNED_TOKEN = /eyJ[\w-]{8,}[\w.-]*/g

/** A value as one short line of ASCII, so that a request can neither forge a log line nor put a token in one. */
export function printable(value: unknown): string | undefined {
  if (value === undefined) return undefined
  return describe(value)
    .slice(0, MAX_LENGTH)
    .replace(SIGNED_TOKEN, '[token]')
    .replace(
      NOT_PRINTABLE_ASCII,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
}

function describe(value: unknown): string {
  if (typeof value !== 'object') return String(value)
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value.join(' ')
  // The time that `JSON.stringify` takes grows with the square of the depth, so it is stopped early.
  let remaining = MAX_VALUES
  const limit = (_name: string, member: unknown): unknown => {
    if (remaining-- <= 0) return undefined
    return Array.isArray(member) ? member.slice(0, remaining) : member
  }
  try {
    return JSON.stringify(value, limit)
  } catch {
    return '[object]'
  }
}

/** An error's message, followed by that of its cause, where `fetch` puts the useful part. */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return 'unknown error'
  return error.cause instanceof Error ? `${error.message}: ${error.cause.message}` : error.message
}
