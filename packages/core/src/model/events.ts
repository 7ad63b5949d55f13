import type { Scheme } from './auth.ts'
import type { Reason } from './refusal.ts'

/** What `onEvent` receives. No event holds a token or a key. */
export type AuthEvent =
  | { type: 'accepted'; scheme: Scheme; clientId?: string; jkt?: string; jti?: string }
  | { type: 'refused'; reason: Reason; status: number; scheme?: Scheme; expected?: string; received?: string }
  /** A fetch from an issuer failed. Known keys may still be serving. */
  | { type: 'issuer_error'; issuer: string; message: string }

export type Emit = (event: AuthEvent) => void
