import type { Algorithm } from '../model/algorithms.ts';
import type { PublicJwk } from '../model/key.ts';
/** Takes the place of a private key that is held outside the process. The client's `externalKey` creates it. */
export interface ExternalPrivateKey extends CryptoKey {
    /** Returns a signature in the form that JWS and COSE use. */
    sign(data: Uint8Array<ArrayBuffer>): Promise<Uint8Array>;
}
/** This goes by shape, so that it also recognises a key from another copy of the client package. */
export declare function isExternalKey(key: CryptoKey): key is ExternalPrivateKey;
/** Signs a proof with a WebCrypto key or an external one. */
export declare function signWithKey(privateKey: CryptoKey, { alg, jwk }: {
    alg: Algorithm;
    jwk: PublicJwk;
}, data: Uint8Array<ArrayBuffer>): Promise<Uint8Array>;
