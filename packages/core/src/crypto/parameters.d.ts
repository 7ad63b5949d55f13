import type { Algorithm } from '../model/algorithms.ts';
/** The digest size in bits of an ECDSA or RSA algorithm. */
export declare function digestBits(alg: Algorithm): number;
/** Parameters that WebCrypto accepts for import, signing and verification. */
export interface WebCryptoParameters {
    name: string;
    hash?: string;
    namedCurve?: string;
    saltLength?: number;
}
/** The WebCrypto parameters for a JOSE algorithm and curve. */
export declare function webCryptoParameters(alg: Algorithm, crv: string | undefined): WebCryptoParameters;
