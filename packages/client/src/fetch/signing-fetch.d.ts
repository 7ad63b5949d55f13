import type { Rctx } from '@epop/core';
import { type BindOptions } from '../bind.ts';
import type { TokenSource } from '../credentials.ts';
import type { FetchSettings } from './options.ts';
import { ResourceServerCache } from './resource-server.ts';
/** The options of `fetch`, plus `rctx` and `bind`. */
export interface SignedRequestInit extends RequestInit {
    /** Overrides or adds members of the envelope's request context, which by default has the URL and method. */
    rctx?: Rctx;
    /** Binds the body and these headers, which must be set, to the proof. It replaces the client's `bind`: `{}` binds nothing. */
    bind?: BindOptions;
}
/** A `fetch` that sends a key-bound access token and a new proof with each request. */
export type SigningFetch = (input: RequestInfo | URL, init?: SignedRequestInit) => Promise<Response>;
export declare function createSigningFetch(tokens: TokenSource, settings: FetchSettings, servers?: ResourceServerCache): SigningFetch;
