import type { Reason } from '@epop/core'
import type { LabelMap } from '@epop/cwt'

/** Why an action was refused: the verifier's reasons, and three of MOQT's own. Keep it for your logs. */
export type MoqtReason = Reason | 'action_unknown' | 'name_invalid' | 'revalidation_overdue'

/** The action may go ahead. */
export interface Granted {
  ok: true
  /** The token's claims, by label. */
  claims: LabelMap
  /** The token's `moqt-reval` in seconds, unless that is absent or zero. If set, you must `watch` the stream. */
  revalidateAfter: number | undefined
  /** With the `nonce` option: a newer one, once the proof's is half spent. Pass it to the client. */
  nonce?: string
}

/** The action is refused. */
export interface Denied {
  ok: false
  /** MOQT's name for the error to send. */
  code:
    | 'UNAUTHORIZED'
    | 'MALFORMED_AUTH_TOKEN'
    | 'EXPIRED_AUTH_TOKEN'
    | 'PROTOCOL_VIOLATION'
    | 'INTERNAL_ERROR'
  reason: MoqtReason
  /** With the `nonce` option: the one for the client's next proof. Pass it on with the error. */
  nonce?: string
}

const CODES: Partial<Record<MoqtReason, Denied['code']>> = {
  token_malformed: 'MALFORMED_AUTH_TOKEN',
  token_too_large: 'MALFORMED_AUTH_TOKEN',
  token_type: 'MALFORMED_AUTH_TOKEN',
  token_expired: 'EXPIRED_AUTH_TOKEN',
  name_invalid: 'PROTOCOL_VIOLATION',
  // Not the client's fault, so it should not discard its token.
  replay_store_unavailable: 'INTERNAL_ERROR',
  replay_fenced: 'INTERNAL_ERROR',
  keys_unavailable: 'INTERNAL_ERROR',
  revalidation_overdue: 'INTERNAL_ERROR',
}

export function deny(reason: MoqtReason): Denied {
  return { ok: false, code: CODES[reason] ?? 'UNAUTHORIZED', reason }
}
