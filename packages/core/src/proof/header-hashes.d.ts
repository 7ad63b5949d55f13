import type { Awaitable } from '../model/awaitable.ts';
import { type HeaderHashes } from '../model/proof.ts';
/** Reads `hdr` into a `Map`, in which a name such as `__proto__` has no special meaning. */
export declare function readHeaderHashes(value: unknown): HeaderHashes | undefined;
/**
 * Hashes a header's bytes, which Node and Fetch give as one character each. A value with a character above 255
 * has been decoded in some other way, so its bytes are unknown and it has no hash.
 */
export declare function hashHeader(value: string): Awaitable<string> | undefined;
