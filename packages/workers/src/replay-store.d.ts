import type { ReplayStore } from '@epop/core';
/** The part of Cloudflare's `DurableObjectNamespace` that the store uses. */
export interface ReplayNamespace {
    idFromName(name: string): unknown;
    get(id: never): {
        fetch(url: string, init: object): Promise<Pick<Response, 'status' | 'text'>>;
    };
}
/**
 * A replay store that every isolate of a Worker shares. It keeps its entries in Durable Objects.
 *
 * @param namespace The binding of the `ReplayObject` class.
 *
 * @example
 * const auth = createAuth((c) => ({ ...options, replay: durableReplayStore(c.env.REPLAY) }))
 */
export declare function durableReplayStore(namespace: ReplayNamespace): ReplayStore;
