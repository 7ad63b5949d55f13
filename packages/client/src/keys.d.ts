import type { Algorithm } from '@epop/core';
import { type PublicJwk } from '@epop/core/internal/crypto';
/** The public details of a key pair. */
export interface KeyDescription {
    /** The `alg` header of proofs that this key signs. */
    alg: Algorithm;
    /** The public key. */
    jwk: PublicJwk;
    /** The key's RFC 7638 thumbprint. A token that is bound to the key has it in `cnf.jkt`. */
    jkt: string;
}
/**
 * Generates a key pair, by default Ed25519. The private key cannot be exported unless you set `extractable`.
 *
 * @example
 * const keyPair = await generateKeyPair()
 */
export declare function generateKeyPair(alg?: Algorithm, options?: {
    extractable?: boolean;
}): Promise<CryptoKeyPair>;
/** Generates a key pair with the same algorithm, curve or size, usages and extractability as the given one. */
export declare function generateKeyPairLike({ privateKey, publicKey }: CryptoKeyPair): Promise<CryptoKeyPair>;
/**
 * Returns the algorithm, public JWK and thumbprint of any WebCrypto signing key pair.
 *
 * @example
 * const { jkt } = await describeKey(keyPair)
 */
export declare function describeKey(keyPair: CryptoKeyPair): Promise<KeyDescription>;
export declare function checkKeyPair(keyPair: CryptoKeyPair): CryptoKeyPair;
/** Rejects an unusable key from the application before any token is bound to it. */
export declare function checkSuppliedKey(keyPair: CryptoKeyPair | undefined, mustBeExtractable: boolean): Promise<void>;
