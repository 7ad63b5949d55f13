import type { Reason } from '../model/refusal.ts';
import type { Refused } from '../model/result.ts';
/**
 * The error that the framework's error handler receives for a refused request when `forwardErrors` is set.
 * Serialising it omits `reason`, which is for your logs and must not be sent to the client.
 *
 * @example
 * if (error instanceof AuthError) res.status(error.status).set(error.headers).send(error.body)
 */
export declare class AuthError extends Error {
    #private;
    readonly name = "AuthError";
    /** Koa and `http-errors` show the message only when this is set. */
    readonly expose = true;
    readonly status: number;
    readonly statusCode: number;
    readonly headers: Record<string, string>;
    /** The JSON text that the guard would have sent. */
    readonly body: string;
    constructor({ status, headers, body, reason }: Refused);
    get reason(): Reason;
}
