/** Each reason, and the kind of response that it gets. */
const KINDS = {
  no_credential: 'absent',
  scheme_not_accepted: 'absent',
  duplicate_authorization: 'request',

  host_invalid: 'proof',
  proof_missing: 'proof',
  proof_too_large: 'proof',
  proof_malformed: 'proof',
  proof_type: 'proof',
  proof_algorithm: 'proof',
  proof_key: 'proof',
  proof_critical_header: 'proof',
  proof_stale: 'proof',
  proof_from_future: 'proof',
  proof_signature: 'proof',
  rctx_missing: 'proof',
  res_mismatch: 'proof',
  method_mismatch: 'proof',
  id_mismatch: 'proof',
  header_not_bound: 'proof',
  header_mismatch: 'proof',
  digest_invalid: 'proof',
  body_mismatch: 'proof',
  actx_unknown: 'proof',
  actx_mismatch: 'proof',
  rule_value_missing: 'proof',
  cnonce_missing: 'proof',
  cnonce_invalid: 'proof',
  cnf_mismatch: 'proof',
  ath_mismatch: 'proof',
  replayed: 'proof',

  body_incomplete: 'incomplete',
  body_too_large: 'too_large',

  nonce_missing: 'nonce',
  nonce_invalid: 'nonce',
  nonce_stale: 'nonce',

  token_missing: 'token',
  token_too_large: 'token',
  token_malformed: 'token',
  token_type: 'token',
  token_algorithm: 'token',
  token_issuer: 'token',
  token_key_unknown: 'token',
  token_signature: 'token',
  token_audience: 'token',
  token_expired: 'token',
  token_not_yet_valid: 'token',
  token_inactive: 'token',
  token_revoked: 'token',
  token_restricted: 'token',
  token_replayed: 'token',
  token_not_bound: 'token',
  bound_token_as_bearer: 'token',
  key_mismatch: 'token',

  insufficient_scope: 'scope',
  step_up_required: 'step_up',
  claim_mismatch: 'forbidden',
  not_authorized: 'forbidden',

  replay_store_unavailable: 'unavailable',
  replay_fenced: 'unavailable',
  keys_unavailable: 'unavailable',
  revocation_unavailable: 'unavailable',
  introspection_unavailable: 'unavailable',
} as const

/** Why a request was refused. The codes are stable. `onEvent` receives them, but the client never does. */
export type Reason = keyof typeof KINDS

export type RefusalKind = (typeof KINDS)[Reason]

/**
 * A failed check throws this, so that no caller can ignore the failure. It does not extend `Error`, because
 * a stack trace would cost more than the check. Never pass it a token or a key.
 */
export class Refusal {
  readonly reason: Reason
  readonly expected: unknown
  readonly received: unknown

  constructor(reason: Reason, expected?: unknown, received?: unknown) {
    this.reason = reason
    this.expected = expected
    this.received = received
  }

  get kind(): RefusalKind {
    return KINDS[this.reason]
  }
}
