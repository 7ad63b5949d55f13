/** A value that may arrive later: `node:crypto` answers at once, WebCrypto with a promise. */
export type Awaitable<T> = T | Promise<T>
