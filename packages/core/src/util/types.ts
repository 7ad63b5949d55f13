/** A value that may arrive later: `node:crypto` answers at once, WebCrypto with a promise. */
export type Awaitable<T> = T | Promise<T>

/** A JSON object whose members are yet to be checked. */
export type JsonObject = Record<string, unknown>
