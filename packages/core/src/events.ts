import type { Scheme } from './auth.ts'
import type { Reason } from './refusal.ts'

/** What `onEvent` receives. No event holds a token or a key. */
export type AuthEvent =
  | { type: 'accepted'; scheme: Scheme; clientId?: string; jkt?: string; jti?: string }
  | { type: 'refused'; reason: Reason; status: number; scheme?: Scheme; expected?: string; received?: string }
  /** A fetch from an issuer failed. Known keys may still be serving. */
  | { type: 'issuer_error'; issuer: string; message: string }

export type Emit = (event: AuthEvent) => void

/** Wraps the user's listener so that its faults change no verdict. */
export function safeEmitter(listener: (event: AuthEvent) => unknown): Emit {
  return (event) => {
    try {
      const outcome = listener(event)
      if (outcome instanceof Promise) outcome.catch(() => {})
    } catch {}
  }
}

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
