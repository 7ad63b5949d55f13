/** Each reason, and the kind of response that it gets. */
declare const KINDS: {
    readonly no_credential: 'absent';
    readonly scheme_not_accepted: 'absent';
    readonly duplicate_authorization: 'request';
    readonly host_invalid: 'proof';
    readonly proof_missing: 'proof';
    readonly proof_too_large: 'proof';
    readonly proof_malformed: 'proof';
    readonly proof_type: 'proof';
    readonly proof_algorithm: 'proof';
    readonly proof_key: 'proof';
    readonly proof_critical_header: 'proof';
    readonly proof_stale: 'proof';
    readonly proof_from_future: 'proof';
    readonly proof_signature: 'proof';
    readonly rctx_missing: 'proof';
    readonly res_mismatch: 'proof';
    readonly method_mismatch: 'proof';
    readonly id_mismatch: 'proof';
    readonly header_not_bound: 'proof';
    readonly header_mismatch: 'proof';
    readonly digest_invalid: 'proof';
    readonly body_mismatch: 'proof';
    readonly actx_unknown: 'proof';
    readonly actx_mismatch: 'proof';
    readonly rule_value_missing: 'proof';
    readonly cnonce_missing: 'proof';
    readonly cnonce_invalid: 'proof';
    readonly cnf_mismatch: 'proof';
    readonly ath_mismatch: 'proof';
    readonly replayed: 'proof';
    readonly body_incomplete: 'incomplete';
    readonly body_too_large: 'too_large';
    readonly nonce_missing: 'nonce';
    readonly nonce_invalid: 'nonce';
    readonly nonce_stale: 'nonce';
    readonly token_missing: 'token';
    readonly token_too_large: 'token';
    readonly token_malformed: 'token';
    readonly token_type: 'token';
    readonly token_algorithm: 'token';
    readonly token_issuer: 'token';
    readonly token_key_unknown: 'token';
    readonly token_signature: 'token';
    readonly token_audience: 'token';
    readonly token_expired: 'token';
    readonly token_not_yet_valid: 'token';
    readonly token_inactive: 'token';
    readonly token_revoked: 'token';
    readonly token_restricted: 'token';
    readonly token_replayed: 'token';
    readonly token_not_bound: 'token';
    readonly bound_token_as_bearer: 'token';
    readonly key_mismatch: 'token';
    readonly insufficient_scope: 'scope';
    readonly step_up_required: 'step_up';
    readonly claim_mismatch: 'forbidden';
    readonly not_authorized: 'forbidden';
    readonly replay_store_unavailable: 'unavailable';
    readonly replay_fenced: 'unavailable';
    readonly keys_unavailable: 'unavailable';
    readonly revocation_unavailable: 'unavailable';
    readonly introspection_unavailable: 'unavailable';
};
/** Why a request was refused. The codes are stable. `onEvent` receives them, but the client never does. */
export type Reason = keyof typeof KINDS;
export type RefusalKind = (typeof KINDS)[Reason];
/**
 * A failed check throws this, so that no caller can ignore the failure. It does not extend `Error`, because
 * a stack trace would cost more than the check. Never pass it a token or a key.
 */
export declare class Refusal {
    readonly reason: Reason;
    readonly expected: unknown;
    readonly received: unknown;
    constructor(reason: Reason, expected?: unknown, received?: unknown);
    get kind(): RefusalKind;
}
export {};
