import type { Algorithm } from '@epop/core';
/** Options for `externalKey`. */
export interface ExternalKeyOptions {
    /** The algorithm that `sign` uses, such as `ES256`. */
    alg: Algorithm;
    /** The public key. */
    jwk: JsonWebKey;
    /** Signs these bytes, which are not yet hashed. An ECDSA signature may be raw or in DER. */
    sign: (bytes: Uint8Array) => Uint8Array | ArrayBuffer | Promise<Uint8Array | ArrayBuffer>;
    /** How long to wait for `sign`, in milliseconds. Default: 10,000. */
    timeoutMs?: number;
}
/**
 * Creates a key pair that signs through your function, for a key in a KMS, HSM, TPM or secure enclave. Pass it
 * wherever a `keyPair` is accepted. Its `privateKey` is a placeholder, which WebCrypto itself cannot use.
 * If `sign` fails, takes too long or uses another key, the operation rejects with an error named `ExternalKeyError`.
 *
 * @example
 * const keyPair = await externalKey({ alg: 'ES256', jwk, sign: (bytes) => hsm.sign(bytes) })
 */
export declare function externalKey(options: ExternalKeyOptions): Promise<CryptoKeyPair>;
/** Throws if this is an external key that cannot sign at the moment. */
export declare function checkCanSign({ privateKey }: CryptoKeyPair): Promise<void>;
