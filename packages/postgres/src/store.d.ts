import type { ReplayStore } from '@epop/core';
import { type PostgresPool } from './connection.ts';
/** Options of `postgresReplayStore`. */
export interface PostgresReplayStoreOptions {
    /** The table, as `name` or `schema.name`. The schema is `public` unless you name one. Default `'epop_replay'`. */
    table?: string | undefined;
    /** Milliseconds within which a claim is answered or throws, whatever the pool's settings. Default 2000. */
    timeout?: number | undefined;
    /** The most claims that may wait to be sent. Further ones throw at once. Default 10,000. */
    maxPending?: number | undefined;
}
/**
 * A replay store in a PostgreSQL table, for all instances of an API to share. It creates the table if there is
 * none, and deletes expired rows. When PostgreSQL gives no sure answer in time, the request gets 503.
 *
 * @param pool Your `pg` pool. The store borrows at most two of its connections at a time, and never ends it.
 *
 * @example
 * const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: 5000 })
 * const auth = createAuth({ issuer, audience, publicUrl, replay: postgresReplayStore(pool) })
 */
export declare function postgresReplayStore(pool: PostgresPool, options?: PostgresReplayStoreOptions): ReplayStore;
