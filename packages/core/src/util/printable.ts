const MAX_LENGTH = 300
const NOT_PRINTABLE_ASCII = /[^ -~]/g
const SIGNED_TOKEN = /eyJ[\w-]{8,}[\w.-]*/g

/** A value as one short line of ASCII, so that a request can neither forge log lines nor leak into them. */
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
  try {
    return JSON.stringify(value)
  } catch {
    return '[object]'
  }
}

/** An error's own words, with those of its cause: `fetch` keeps the useful part there. */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return 'unknown error'
  return error.cause instanceof Error ? `${error.message}: ${error.cause.message}` : error.message
}
