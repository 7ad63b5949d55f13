import type { WaitUntil } from '../model/awaitable.ts';
import type { Credential } from '../model/target.ts';
/** A Fetch `Request`, a Node `IncomingMessage`, or the same few members from any framework. */
export interface HttpRequest {
    method?: string;
    /** An absolute URL, or the path and query as received, mount prefix included. */
    url?: string;
    /** The URL as it was received, where a router removes its mount prefix from `url`, as Express does. */
    originalUrl?: string;
    /** The mount prefix, in Express. */
    baseUrl?: string;
    headers: {
        get(name: string): string | null;
    } | Readonly<Record<string, string | string[] | undefined>>;
    /** Node's list of header names and values. Only this list shows a second `Authorization` header. */
    rawHeaders?: readonly string[];
    /** For `bind.body`: the Fetch `Request`, the Node request or the bytes of the body. Default: this object. */
    bodySource?: object;
    socket?: object;
    /** Node sets this to `false` when it serves a request as plain HTTP, whatever its `Upgrade` header says. */
    upgrade?: boolean | null;
    /** Returns the scheme and host according to the framework's proxy setting. It is used for `publicUrl: 'request'`. */
    view?: () => {
        protocol: string;
        host: string | undefined;
    };
    /**
     * Returns what the router now sees: its mount prefix, and the URL below that after any rewrite. `rawUrl` is the
     * target before the runtime normalised it. A rule's `except` uses these.
     */
    routing?: () => {
        mount?: string;
        url?: string;
        rawUrl?: string;
    };
    /**
     * On Workers, pass `(work) => ctx.waitUntil(work)`, so that a refresh of the issuer's keys can finish
     * after the response.
     */
    waitUntil?: WaitUntil;
}
/** A header's value by its lower-case name, with repeats joined as Fetch joins them. */
export declare function headerOf({ headers }: HttpRequest, name: string): string | undefined;
/**
 * The credential in the request's headers, if there is one. `ignoreOtherSchemes` treats `Basic` and the like
 * as none.
 */
export declare function readCredential(request: HttpRequest, ignoreOtherSchemes?: boolean, header?: string): Credential | undefined;
/** The proof of a request that has no token yet. Its `Authorization` may hold the user's own credential. */
export declare function readKeyProof(request: HttpRequest, header: string): Credential | undefined;
export declare function parseAuthorizationHeader(value: unknown, name: string): string;
