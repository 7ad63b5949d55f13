import type { ReplayStore } from './store.ts';
export interface MemoryReplayStoreOptions {
    /** The most unexpired entries to hold. Default: 1,000,000. */
    maxEntries?: number;
    /** The time in milliseconds. Default: `Date.now`. */
    now?: () => number;
}
/**
 * A replay store in this process's memory. It protects one process or isolate only, and starts empty.
 * When it is full it throws, and the request gets a 503. It never drops an entry that has not expired.
 *
 * @example
 * createVerifier({ issuer, audience, publicUrl, replay: memoryReplayStore({ maxEntries: 100_000 }) })
 */
export declare function memoryReplayStore(options?: MemoryReplayStoreOptions): ReplayStore;
