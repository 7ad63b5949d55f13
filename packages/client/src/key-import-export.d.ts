import type { Algorithm } from '@epop/core';
/** Options for `importKeyPair`. */
export interface ImportKeyOptions {
    /** Lets `exportKeyPair` and `session.export()` read the private key again. Default: false. */
    extractable?: boolean;
    /** The algorithm for an RSA key that does not specify one, such as any RSA key in PEM. Default: RS256. */
    alg?: Algorithm;
}
/**
 * Imports a private key from a JWK, from its JSON text (which `epop keygen` writes), or from PEM in PKCS #8,
 * PKCS #1 or SEC 1. Other input throws a `TypeError`, whose message never contains key material.
 *
 * @example
 * const keyPair = await importKeyPair(await readFile('epop-key.json', 'utf8'))
 */
export declare function importKeyPair(key: JsonWebKey | string | Uint8Array, options?: ImportKeyOptions): Promise<CryptoKeyPair>;
/**
 * Exports an extractable key pair as a private JWK, in the form that `epop keygen` writes. Keep it secret.
 *
 * @example
 * const jwk = await exportKeyPair(await generateKeyPair('Ed25519', { extractable: true }))
 */
export declare function exportKeyPair(keyPair: CryptoKeyPair): Promise<JsonWebKey>;
