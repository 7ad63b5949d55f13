import type { WaitUntil } from '../model/awaitable.ts';
import type { DocumentCache } from './document-cache.ts';
/** How long a request waits for a refresh when an older copy is available. */
export declare const REFRESH_WAIT_MS = 400;
/** Fetches the document. `maxAge` is in seconds. `bytes` is needed for a value that is not plain JSON. */
type Load<Value> = () => Promise<{
    value: Value;
    maxAge?: number | undefined;
    bytes?: number;
}>;
export interface RefreshSettings {
    now: () => number;
    /** How long after its fetch a document may be used while the issuer is down, in milliseconds. */
    maxStale: number;
    onError: (message: string) => void;
    /** For a tenant: the cache that holds the copy. A copy that it has evicted is fetched again. */
    documents?: DocumentCache | undefined;
}
/**
 * A cached copy of an issuer's metadata or key set. There is one fetch at a time, a cooldown follows even a
 * failed fetch, and the last good copy is used during an outage. jose's remote key set lacks the last two.
 */
export declare class CachedDocument<Value> {
    #private;
    constructor(load: Load<Value>, settings: RefreshSettings);
    /** The copy that may be used even if a refresh fails. */
    get usableCopy(): Value | undefined;
    /** The latest copy, unless it is due for a refresh. */
    get current(): Value | undefined;
    /** Records that the copy has helped to verify a token, which keeps it cached. */
    markUsed(): void;
    /** The document, refreshed if it is due. Throws if there is no usable copy. */
    get(waitUntil?: WaitUntil): Promise<Value>;
    /** Fetches the document again, unless in the cooldown. Throws if the latest fetch failed. */
    refresh(): Promise<Value>;
}
export {};
