/** The error to reject with when this signal has aborted. */
export declare function abortReason(signal: AbortSignal): unknown;
export declare function timeoutSignal(milliseconds: number): AbortSignal;
/** Rejects when the signal aborts. The work is not cancelled, because other requests may share it. */
export declare function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | null | undefined): Promise<T>;
