/** Options of `redisReplayStore`. */
export interface RedisReplayStoreOptions {
    /** Starts every key, after the client's own `keyPrefix`. Default `'epop:'`. */
    prefix?: string | undefined;
    /** Milliseconds within which a claim is answered or throws, whatever the client's settings. Default 1000. */
    timeout?: number | undefined;
    /**
     * Refuse proofs issued before a restart, flush or failover, which Redis may have forgotten. Default true.
     * `'strict'` also refuses those dated up to twice `clockSkew` later, and treats a first use as data loss.
     */
    fence?: boolean | 'strict' | undefined;
    /** How many replicas must confirm a claim (`WAIT`) before it counts. Default 0. */
    wait?: number | undefined;
    /** The most claims unanswered on a connection, and the most waiting for one. Default 10,000. */
    maxPending?: number | undefined;
}
export interface Settings {
    prefix: string;
    timeout: number;
    fence: boolean | 'strict';
    wait: number;
    maxPending: number;
}
export declare function readOptions(options: RedisReplayStoreOptions): Settings;
