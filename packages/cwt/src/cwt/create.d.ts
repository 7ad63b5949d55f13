import type { Jwk } from '../cose/cose-key.ts';
/** Options for `createCwt`. */
export interface CreateCwtOptions {
    /** A private or secret JWK. Its `alg` decides whether the token is signed, MACed or encrypted. */
    key: Jwk;
    /** An AES-GCM key, to encrypt the token after `key` has signed or MACed it. */
    encryptionKey?: Jwk;
    /** `false` leaves out CBOR tag 61. */
    cwtTag?: boolean;
}
/**
 * Creates a CWT (RFC 8392) from a Map of claims by label.
 *
 * @example
 * const token = await createCwt(new Map([[CLAIMS.exp, 1900000000]]), { key })
 */
export declare function createCwt(claims: ReadonlyMap<number | string, unknown>, options: CreateCwtOptions): Promise<Uint8Array>;
