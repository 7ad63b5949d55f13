/** Whether this runtime cancels the I/O and timers of a request that has ended, as Cloudflare Workers do. */
export declare function cancelsWorkAfterRequest(): boolean;
/** Lets concurrent callers share one call. */
export interface SharedCalls<Value> {
    /** Returns the result of the call that is running under this key, or calls `start` if there is none. */
    share(key: string, start: () => Promise<Value>): Promise<Value>;
}
/**
 * Every promise that the client shares between callers must go through here, because on Workers the promise
 * of a request that has ended hangs or rejects. Core's `SingleFlight` detects that by a heartbeat, and starts
 * the call again. Other runtimes get a plain map: a hidden browser tab throttles the heartbeat while the call
 * is still running, and a refresh token must not be sent twice.
 */
export declare function createSharedCalls<Value>(): SharedCalls<Value>;
