import type { JsonObject } from '@epop/core/internal/util';
import { type BindOptions, type BindSettings } from '../bind.ts';
/** The form of `fetch` that the client calls. */
export type Send = (url: string, init: RequestInit) => Promise<Response>;
/** Options for signing and sending requests. */
export interface FetchOptions {
    /**
     * Always use this scheme. By default the client uses EPOP, and switches to DPoP if the API's metadata or
     * challenge asks for it, or if the envelope is too large.
     */
    scheme?: 'EPOP' | 'DPoP';
    /** Binds the body, and each of these headers that a request has, to the request's proof. */
    bind?: BindOptions;
    /** The issuer's metadata. If set, a request to an API with different cnonce settings throws (EPOP §8.1). */
    sameCnonceAs?: Readonly<JsonObject>;
    /** Allows plain HTTP to hosts other than loopback. Use it only on a network that encrypts traffic itself. */
    allowHttp?: boolean;
    /** Sends the requests. Default: the global `fetch`. */
    fetch?: Send;
    /** Returns the current time in milliseconds. Default: `Date.now`. */
    now?: () => number;
}
export type Scheme = 'EPOP' | 'DPoP';
/** `FetchOptions` after validation, with the defaults filled in. */
export interface FetchSettings extends Pick<FetchOptions, 'scheme' | 'sameCnonceAs'> {
    bind?: BindSettings;
    allowHttp: boolean;
    send: Send;
    now: () => number;
}
export declare const FETCH_OPTIONS: readonly ['scheme', 'bind', 'sameCnonceAs', 'allowHttp', 'fetch', 'now'];
export declare function parseFetchOptions(options: FetchOptions): FetchSettings;
