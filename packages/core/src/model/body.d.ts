/** The algorithms of `Content-Digest` that RFC 9530 §5 registers as active. */
export type DigestAlgorithm = 'sha-256' | 'sha-512';
/** A body's digests, as base64url. */
export type Digests = ReadonlyMap<DigestAlgorithm, string>;
/** All that is kept of a body once it has been hashed. */
export interface HashedBody {
    length: number;
    digests: Digests;
}
