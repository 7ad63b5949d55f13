/** The parts of a request, beyond its URL and method, that its proof covers. A rule's own `bind` fits here. */
export interface BindOptions {
    /** The headers to cover. */
    headers?: readonly string[];
    /** Adds `Content-Digest` (RFC 9530), and covers it together with `Content-Type` and `Content-Encoding`. */
    body?: boolean;
    /** Only a server uses this. */
    maxBodyBytes?: number;
}
/** A proof's `hdr`: the base64url SHA-256 of each covered header, by lower-case name. */
export type HeaderHashes = Readonly<Record<string, string>>;
/** `BindOptions` after validation. */
export interface BindSettings {
    headers: readonly string[];
    body: boolean;
}
/** What `bindRequest` returns. Send these headers and this body, with `hdr` in the proof. */
export interface BoundRequest {
    headers: Headers;
    body: BodyInit | null;
    hdr: HeaderHashes | undefined;
}
/**
 * Prepares a request that you sign and send yourself. A client's `fetch` does this for you.
 *
 * @example
 * const { headers, body, hdr } = await bindRequest({ body: true }, { body: new URLSearchParams({ amount: '10' }) })
 * headers.set('dpop', await createProof({ keyPair, accessToken, url, method: 'POST', hdr }))
 */
export declare function bindRequest(bind: BindOptions, request: Pick<RequestInit, 'headers' | 'body'>): Promise<BoundRequest>;
export declare function parseBind(value: unknown, name: string): BindSettings;
/** The server would refuse such a request without saying why. */
export declare function requireHeaders(bind: BindSettings, headers: Headers): void;
export declare function isStream(body: BodyInit | null): boolean;
/**
 * Returns the bytes that `fetch` would send, and sets the `Content-Type` that it would add. They are encoded only
 * once, because a `FormData` gets a new boundary each time.
 */
export declare function encodeBody(body: BodyInit | null, headers: Headers): Promise<BodyInit | null>;
/** Adds `Content-Digest` for a body from `encodeBody`, and returns the hashes of the bound headers that are set. */
export declare function bindHeaders(bind: BindSettings, headers: Headers, body: BodyInit | null): Promise<HeaderHashes | undefined>;
/** Checks an `hdr` that the application passes to `createEnvelope` or `createProof`. */
export declare function checkHeaderHashes(value: unknown, name: string): HeaderHashes;
