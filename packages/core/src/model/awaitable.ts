/** A value that may arrive later: `node:crypto` answers at once, WebCrypto with a promise. */
export type Awaitable<T> = T | Promise<T>

/** Asks the host to let work go on after the response, as `waitUntil` does on Workers. */
export type WaitUntil = (work: Promise<unknown>) => void
