import type { ReplayStore } from './store.ts';
/** One rule that a replay store must keep. */
export interface ContractCase {
    name: string;
    /** Rejects, saying what went wrong, when the store breaks the rule. */
    run(): Promise<void>;
}
/** Options of `replayStoreContract`. */
export interface ContractOptions {
    /** Milliseconds after its `ttl` by which a key must be gone. Default 3000; `Infinity` drops that case. */
    forgetsWithin?: number | undefined;
    /** Makes the store's backend unreachable while `during` runs. Adds the case for outages. */
    outage?: ((during: () => Promise<void>) => Promise<void>) | undefined;
    /** Kills the store's backend, as a crash would, and starts it again. Adds the case for restarts. */
    restart?: (() => Promise<void>) | undefined;
}
/**
 * The rules of `ReplayStore`, as cases for any test runner. They use random keys that expire within minutes.
 *
 * @param open Gives a store. Each call stands for one instance of an API: all must share their data.
 *
 * @example
 * for (const { name, run } of replayStoreContract(() => myStore(database))) test(name, run)
 */
export declare function replayStoreContract(open: () => ReplayStore | Promise<ReplayStore>, options?: ContractOptions): ContractCase[];
