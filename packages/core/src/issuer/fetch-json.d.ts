import { type JsonObject } from '../util/json.ts';
/** The part of `fetch` that we use. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>;
/** The server responded, but not with the expected document. */
export declare class BadResponse extends Error {
    /** The OAuth `error` of a 400. */
    code: unknown;
}
type Post = {
    headers: Record<string, string>;
    body: URLSearchParams;
};
/** Fetches a JSON object within the limits of size and time. Follows no redirect, and uses no HTTP cache. */
export declare function fetchJson(url: string, post?: Post, send?: Fetch): Promise<JsonObject>;
/** As `fetchJson`, and also returns the `max-age` of the response's `Cache-Control`, in seconds. */
export declare function fetchDocument(url: string, post?: Post, send?: Fetch): Promise<{
    document: JsonObject;
    maxAge: number | undefined;
}>;
/** Workers send no `User-Agent`, and the firewalls in front of some issuers refuse such a request. */
export declare function withUserAgent(send: Fetch | undefined): Fetch;
export {};
