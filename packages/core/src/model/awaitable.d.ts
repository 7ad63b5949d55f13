/** A value or a promise of it. `node:crypto` is synchronous, while WebCrypto returns promises. */
export type Awaitable<T> = T | Promise<T>;
/** Asks the platform to let work continue after the response is sent, as `waitUntil` does on Workers. */
export type WaitUntil = (work: Promise<unknown>) => void;
