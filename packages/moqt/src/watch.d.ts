/** The periodic revalidation of an ongoing stream's token. */
export interface Watch {
    /** Fires when the stream must end. Its `reason` is `{ ok: false, code, reason }`. */
    signal: AbortSignal;
    /** Stops the revalidation without aborting the signal. Call it when the stream ends. */
    close(): void;
}
/** When to revalidate. All values are in milliseconds. */
export interface Schedule {
    interval: number;
    checkedAt: number;
    expiresAt: number;
}
/** c4m-00 §2.2. Without a schedule the token is never revalidated. */
export declare function startWatch(schedule: Schedule | undefined, revalidate: () => Promise<void>, now: () => number): Watch;
