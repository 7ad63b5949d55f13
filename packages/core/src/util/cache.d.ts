export interface CacheOptions<Value> {
    /** The most memory to hold. Default: 4 MB. The cache uses less if the heap is small. */
    maxBytes?: number;
    /** The memory that a value holds. The default suits parsed JSON. */
    bytesOf?(value: Value): number;
}
/**
 * An LRU cache that is bounded both in entries and in bytes. Only a write marks an entry as used, so a request
 * that is refused changes nothing. There is no timer: writes remove the expired entries, every ten seconds.
 * Until then `get` still returns them, so expiry frees memory and is no check of validity.
 */
export declare class Cache<Value> {
    #private;
    constructor(maxEntries: number, options?: CacheOptions<Value>);
    /** The estimated memory that the entries hold. */
    get bytes(): number;
    get(key: string): Value | undefined;
    /**
     * Stores a value, and evicts what no longer fits. Call it again for a value that has grown.
     * An entry counts as `weight` entries. Times are in milliseconds.
     */
    set(key: string, value: Value, weight?: number, now?: number, expiresAt?: number): void;
    /**
     * Like `set`, for a value that never grows, but a full cache rejects most new keys. With more active keys than
     * fit, plain LRU would evict each before its next use. Evicted public keys would also pile up, because the
     * garbage collector does not see their native memory.
     */
    offer(key: string, value: Value, weight: number, now: number, expiresAt?: number): void;
    delete(key: string): void;
}
