import type { Digests } from '../model/body.ts';
/** Returns the SHA-256 and SHA-512 digests in a `Content-Digest` header. A malformed header has none. */
export declare function parseContentDigest(header?: string): Digests;
