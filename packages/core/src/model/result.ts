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

/** The members of an event that say who made the request, and where. */
export interface RequestDetails {
  /** The HTTP method. */
  method?: string
  /** The HTTP path, without the query. */
  path?: string
  /** How long the check took. */
  durationMs?: number
  /** The token's `sub`. This and the members below are set only once the token is verified. */
  sub?: string
  clientId?: string
  /** The token's `iss`. */
  issuer?: string
  /** The thumbprint of the key that signed the proof. With `key_mismatch`, it is not the token's key. */
  jkt?: string
}

/** What `onEvent` receives. No event contains a token or a key. */
export type AuthEvent =
  | ({ type: 'accepted'; scheme: Scheme; jti?: string } & RequestDetails)
  | ({
      type: 'refused'
      reason: Reason
      status: number
      scheme?: Scheme
      expected?: string
      received?: string
      /** Set if an earlier rule accepted this credential, so that there has been an `accepted` event for it. */
      wasAccepted?: true
    } & RequestDetails)
  /** What a guard with the observer's rule would have done. Without a `reason`, the request would have passed. */
  | ({
      type: 'observed'
      /** With `observer_timeout` the verdict is unknown. With `rule_threw`, the guard would have thrown. */
      reason?: Reason | 'observer_timeout' | 'rule_threw'
      status?: number
      scheme?: Scheme
      expected?: string
      received?: string
    } & RequestDetails)
  /** A fetch from an issuer failed. Cached keys may still be in use. */
  | { type: 'issuer_error'; issuer: string; message: string }

export type Emit = (event: AuthEvent, request?: object) => void
