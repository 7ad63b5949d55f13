import type { Auth } from './auth.ts'
import type { Reason } from './refusal.ts'

/** An HTTP response, ready to send. */
export interface Reply {
  status: number
  headers: Record<string, string>
  /** JSON text. */
  body: string
}

/** The request may go on. Add `headers` to its response. */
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

/** A verdict. Bad input is a result, never an exception. */
export type Result<Caller = Auth> = Accepted<Caller> | Refused

/** The verdict on a proof with no token. `jkt` is the thumbprint to put into the new token's `cnf`. */
export type KeyProofResult = { ok: true; jkt: string; headers: Record<string, string> } | Refused
