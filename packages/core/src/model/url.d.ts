/** The parts of an HTTP URL, without its fragment. */
export interface HttpUrl {
    origin: string;
    path: string;
    /** Without the `?`; empty if there is none. */
    query: string;
}
export declare function isHostAndPort(host: string): boolean;
/** Normalises the whole URL, as RFC 3986 §6.2 describes. */
export declare function parseHttpUrl(text: string): HttpUrl | undefined;
/** Normalises the origin, and leaves the path and query as they are written. */
export declare function splitHttpUrl(text: string): HttpUrl | undefined;
/**
 * Parses a URL from the options and removes any trailing slash. The result has no query, and is safe to
 * quote in a challenge.
 */
export declare function parseConfiguredUrl(value: unknown): Omit<HttpUrl, 'query'> | undefined;
type RequestTarget = Omit<HttpUrl, 'origin'> & {
    origin?: string;
};
/** Normalises a request target, which is a path or an absolute URL. Returns nothing if its route is ambiguous. */
export declare function parseRequestTarget(target: string): RequestTarget | undefined;
/** As `parseRequestTarget`, but leaves the path and query as they are written. */
export declare function splitRequestTarget(target: string): RequestTarget | undefined;
/**
 * Whether every percent sign starts an escape, and the escapes are valid UTF-8. Some frameworks hand any
 * other text to the handler undecoded, so another spelling of it is a different value.
 */
export declare function isDecodable(text: string): boolean;
export declare function normaliseEscapes(text: string): string;
export {};
