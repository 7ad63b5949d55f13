import type { TokenSource } from '../credentials.ts';
import type { FetchSettings } from './options.ts';
import { type OutgoingRequest } from './request.ts';
import type { ResourceServer, ResourceServerCache } from './resource-server.ts';
/** What all requests of one signing `fetch` share. */
export interface FetchContext extends TokenSource {
    settings: FetchSettings;
    /** All sessions of one OAuth client share this cache. */
    servers: ResourceServerCache;
    /** The latest nonces of this `fetch` alone, because an API may give each key a different one. */
    nonces: WeakMap<ResourceServer, string>;
}
export declare function sendWithRetries(request: OutgoingRequest, context: FetchContext): Promise<Response>;
