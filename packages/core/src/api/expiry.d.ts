export interface ExpiryOptions {
    /** Abort this when the connection closes. The timer is then cleared, and the returned signal never fires. */
    signal?: AbortSignal;
    /** Returns the time in milliseconds. Default: `Date.now`. */
    now?: () => number;
}
/**
 * Returns a signal that fires when the caller's token expires, after any `expiryTolerance`. Use it to close a
 * long-lived connection. Its timer does not keep the process alive.
 * It never fires for a token without `exp`.
 *
 * @example
 * expirySignal(auth).addEventListener('abort', () => socket.close(1008, 'token expired'))
 */
export declare function expirySignal(auth: {
    expiresAt?: number | undefined;
}, options?: ExpiryOptions): AbortSignal;
