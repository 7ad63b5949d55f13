type Key = string | symbol;
/** Makes a call. `wasSuspended` tells whether the process has been frozen since then, as on Lambda. */
type Start<Value> = (wasSuspended: () => boolean) => Promise<Value>;
/**
 * Lets simultaneous requests share one call.
 *
 * When a request ends, workerd drops its I/O and timers, and runs none of its `catch` or `finally` blocks.
 * Another request that awaits its promise gets a rejection, or waits for ever, depending on the release and
 * the compatibility date. So a running call keeps a heartbeat. A request that joins it makes the call again
 * if the runtime rejects the promise or the heartbeat stops.
 */
export declare class SingleFlight<Value> {
    #private;
    /** `limit` is the most calls that may run at once. A further one throws. */
    constructor(limit?: number);
    /** Joins the running call with this key, or starts one. */
    share(key: Key, start: Start<Value>): Promise<Value>;
    /** Starts a call that no other request can join. It counts toward the limit. */
    runAlone(start: Start<Value>): Promise<Value>;
    /** For how many milliseconds the call with this key has run, or `undefined` if none is running. */
    ageOf(key: Key): number | undefined;
}
export {};
