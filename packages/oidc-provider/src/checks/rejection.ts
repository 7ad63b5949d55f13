import type { Reason } from '@epop/core'
import type { Refusal } from '@epop/core/internal/formats'

/** A refused request. Send `status` and `{ error }`; keep `reason` for the log (EPOP §5.1). */
export interface Rejection {
  ok: false
  status: 400 | 503
  error: 'invalid_request' | 'invalid_grant' | 'temporarily_unavailable'
  reason: Reason
}

/** The reasons that mean a malformed request, as opposed to an invalid credential. */
const INVALID_REQUEST_REASONS: readonly Reason[] = [
  'scheme_not_accepted',
  'proof_missing',
  'proof_too_large',
  'proof_malformed',
  'proof_type',
  'proof_algorithm',
  'proof_key',
  'proof_critical_header',
  'rctx_missing',
  'token_missing',
]

export function rejectionOf({ kind, reason }: Refusal): Rejection {
  if (kind === 'unavailable') return { ok: false, status: 503, error: 'temporarily_unavailable', reason }
  const error = INVALID_REQUEST_REASONS.includes(reason) ? 'invalid_request' : 'invalid_grant'
  return { ok: false, status: 400, error, reason }
}
