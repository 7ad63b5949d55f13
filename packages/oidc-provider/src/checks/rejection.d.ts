import type { Reason } from '@epop/core';
import type { Refusal } from '@epop/core/internal/formats';
/** A refused request. Send `status` and `{ error }`; keep `reason` for the log (EPOP §5.1). */
export interface Rejection {
    ok: false;
    status: 400 | 503;
    error: 'invalid_request' | 'invalid_grant' | 'temporarily_unavailable';
    reason: Reason;
}
export declare function rejectionOf({ kind, reason }: Refusal): Rejection;
