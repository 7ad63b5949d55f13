import type { Fences } from './fence/fences.ts';
import type { Settings } from './options.ts';
import type { ConnectionPool } from './pool.ts';
/** Sends one store's claims to Redis in batches, and settles each by its deadline. All retries are here. */
export declare class Dispatcher {
    #private;
    constructor(pool: ConnectionPool, fences: Fences | undefined, settings: Settings);
    claim(key: string, ttl: number, issuedAt: number, isProbe?: boolean): Promise<boolean>;
}
