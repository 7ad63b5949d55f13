/** Three 32-bit words that stand for a key. The first is never zero, because zero marks a free slot. */
export type Fingerprint = readonly [number, number, number];
/**
 * Hashes a key to 95 bits. The hash need not be cryptographic: a collision could only cause a refusal.
 * The random seed keeps a client from choosing keys that all fall into one slot.
 */
export declare function fingerprintOf(key: string, seed: number): Fingerprint;
/**
 * A hash table from fingerprint to expiry time, with linear probing. Its typed arrays take a third of a `Map`'s
 * memory, and the garbage collector need not trace them. Expired entries stay until `compact` is called.
 */
export declare class ExpiryTable {
    #private;
    /** Whether `compact` must be called before the next `set`. */
    get needsCompaction(): boolean;
    /** The comparison is written so that a broken clock finds every entry live. */
    isLive([a, b, c]: Fingerprint, now: number): boolean;
    set([a, b, c]: Fingerprint, expiry: number): void;
    /** Drops what has expired, and leaves the table half full. */
    compact(now: number): void;
}
/** A binary min-heap of expiry times. It tells how many entries are live without a scan of the tables. */
export declare class ExpiryHeap {
    #private;
    get size(): number;
    add(expiry: number): void;
    /** Removes the earliest time, if it is before `now`. */
    removeOneExpired(now: number): void;
}
