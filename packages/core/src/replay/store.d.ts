/**
 * Remembers which proofs are spent. Every instance of an API must share one store.
 *
 * @example
 * const store: ReplayStore = { claim: (key, ttl) => database.insertIfAbsent(key, ttl) }
 */
export interface ReplayStore {
    /**
     * Atomic. True for the first caller only. Throws when it cannot know.
     *
     * @param key Names the proof: a short ASCII hash, never text from a request. A key that starts with
     *   `ready:` comes from `ready({ replay: true })`, and needs no special handling.
     * @param ttl How long to remember the key, in whole milliseconds.
     * @param issuedAt When the proof was made, in milliseconds since the epoch. A store that lost its
     *   data uses it to turn away proofs that it may have forgotten.
     * @param clockSkew By how many milliseconds `issuedAt` may be ahead of the verifier's clock, and
     *   the clocks of two instances may differ. Only with `needsClockSkew`.
     */
    claim(key: string, ttl: number, issuedAt: number, clockSkew?: number): boolean | Promise<boolean>;
    /** Asks for `claim`'s last argument. A store that wraps another must pass on both. */
    readonly needsClockSkew?: boolean;
    /**
     * Called when a verifier is created, with its `now` option. A store that compares `issuedAt` with times of
     * its own must take them from this clock. A store that wraps another must pass the call on.
     */
    useClock?(now: () => number): void;
}
/**
 * What a store throws for a proof from before it lost its data. Unlike an outage this never passes, so it
 * has a reason of its own, `replay_fenced`.
 *
 * @example
 * if (issuedAt <= lostAt) throw new ReplayFenceError('the store was emptied after this proof was made')
 */
export declare class ReplayFenceError extends Error {
    readonly name = "ReplayFenceError";
}
/** A view of a store whose claims never collide with those made on the store itself. */
export declare function prefixedStore(store: ReplayStore, prefix: string): ReplayStore;
