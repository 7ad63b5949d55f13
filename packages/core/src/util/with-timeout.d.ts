/**
 * Waits for a promise, and returns `undefined` if the time runs out first. The timer belongs to the calling
 * request, which matters on Workers.
 */
export declare function withTimeout<Value>(milliseconds: number, promise: Promise<Value>): Promise<Value | undefined>;
