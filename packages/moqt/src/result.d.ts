import type { Reason } from '@epop/core';
import type { LabelMap } from '@epop/cwt';
/**
 * Why an action was refused: one of the verifier's reasons, or one of three for MOQT. Log it, and do not send it to
 * the client.
 */
export type MoqtReason = Reason | 'action_unknown' | 'name_invalid' | 'revalidation_overdue';
/** The result for an action that is allowed. */
export interface Granted {
    ok: true;
    /** The token's claims, by label. */
    claims: LabelMap;
    /** The token's `moqt-reval` in seconds, unless that is absent or zero. If set, you must `watch` the stream. */
    revalidateAfter: number | undefined;
    /** With the `nonce` option, a new nonce once the proof's is halfway through its lifetime. Send it to the client. */
    nonce?: string;
}
/** The result for an action that is refused. */
export interface Denied {
    ok: false;
    /** MOQT's name for the error to send. */
    code: 'UNAUTHORIZED' | 'MALFORMED_AUTH_TOKEN' | 'EXPIRED_AUTH_TOKEN' | 'PROTOCOL_VIOLATION' | 'INTERNAL_ERROR';
    reason: MoqtReason;
    /** With the `nonce` option, the nonce for the client's next proof. Send it with the error. */
    nonce?: string;
}
export declare function deny(reason: MoqtReason): Denied;
