import type { Auth, Scheme } from './auth.ts'
import type { Reason } from './refusal.ts'

/** An HTTP response, ready to send. */
export interface Reply {
  status: number
  headers: Record<string, string>
  /** JSON text. */
  body: string
}

/** The request is accepted. Add `headers` to its response. */
export interface Accepted<Caller = Auth> {
  ok: true
  auth: Caller
  headers: Record<string, string>
}

/** The request is refused. Send the status, headers and body; keep `reason` for your logs. */
export interface Refused extends Reply {
  ok: false
  reason: Reason
}

/** The outcome of verifying a request. A bad request gives a `Refused` result, never an exception. */
export type Result<Caller = Auth> = Accepted<Caller> | Refused

/** The outcome of verifying a proof with no token. `jkt` is the thumbprint to put into the new token's `cnf`. */
export type KeyProofResult = { ok: true; jkt: string; headers: Record<string, string> } | Refused

/** What `onEvent` receives. No event contains a token or a key. */
export type AuthEvent =
  | { type: 'accepted'; scheme: Scheme; clientId?: string; jkt?: string; jti?: string }
  | { type: 'refused'; reason: Reason; status: number; scheme?: Scheme; expected?: string; received?: string }
  /** A fetch from an issuer failed. Cached keys may still be in use. */
  | { type: 'issuer_error'; issuer: string; message: string }

export type Emit = (event: AuthEvent) => void
