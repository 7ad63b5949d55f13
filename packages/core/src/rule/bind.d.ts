/**
 * The parts of an HTTP request, beyond its URL and method, that the proof must cover.
 *
 * @example
 * auth.protect({ bind: { headers: ['idempotency-key'], body: true } })
 */
export interface BindRule {
    /** Headers that must be sent, and listed in the proof's `hdr`. */
    headers?: readonly string[];
    /** Requires a `Content-Digest` header (RFC 9530) that the proof lists and the body matches. */
    body?: boolean;
    /** The largest body to accept, as sent. A larger one gets 413. Default: 1 MiB. */
    maxBodyBytes?: number;
}
/** A `BindRule` after validation. */
export interface PreparedBind {
    /** In lower case. */
    headers: readonly string[];
    body: boolean;
    maxBodyBytes: number;
}
export declare function readBindRule(value: unknown): PreparedBind;
/** Reads `bind.headers` into lower-case names. A proof cannot contain the hash of a header that carries it. */
export declare function readBoundHeaders(value?: unknown): string[];
