/** The part of Cloudflare's `DurableObjectState` that `ReplayObject` uses. */
export interface ObjectState {
    storage: {
        sql: {
            exec(query: string, ...bindings: unknown[]): {
                toArray(): Record<string, unknown>[];
            };
        };
        getAlarm(): Promise<number | null>;
        setAlarm(time: number): Promise<void>;
    };
}
/**
 * The request that `durableReplayStore` sends. Keep it stable: two releases share one object during a
 * deployment.
 */
export interface Claim {
    key: string;
    ttl: number;
}
/**
 * The Durable Object behind `durableReplayStore`. Export it from your Worker, and list it under
 * `new_sqlite_classes` in your wrangler file.
 *
 * @example
 * export { ReplayObject } from 'epop/workers'
 */
export declare class ReplayObject {
    #private;
    constructor({ storage }: ObjectState);
    /** Handles one claim. The runtime delays the response until the entry is on disk. */
    fetch(request: Request): Promise<Response>;
    /** Deletes expired entries, and sets the next alarm if any entries remain. */
    alarm(): Promise<void>;
}
