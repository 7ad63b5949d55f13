import type { Algorithm } from './algorithms.ts';
import type { Awaitable } from './awaitable.ts';
/** Bytes, or a string that is encoded as UTF-8. */
export type Data = string | Uint8Array;
export interface PublicKey {
    verify(data: Data, signature: Uint8Array): Awaitable<boolean>;
    /** The DER SubjectPublicKeyInfo. */
    spki(): Awaitable<Uint8Array>;
}
export interface HmacKey {
    /** The HMAC, as base64url. */
    sign(data: Data): Awaitable<string>;
    /** Compares in constant time. */
    verify(data: Data, mac: Uint8Array): Awaitable<boolean>;
}
/** A public key with only the members that its thumbprint covers. */
export type PublicJwk = {
    crv: string;
    kty: 'OKP';
    x: string;
} | {
    crv: string;
    kty: 'EC';
    x: string;
    y: string;
} | {
    e: string;
    kty: 'RSA';
    n: string;
};
export declare const PRIVATE_MEMBERS: readonly string[];
export declare function hasPrivateMembers(jwk: object): boolean;
/** The key in a proof's header. The costly parts are filled in when first needed, and cached with it. */
export interface ProofKey {
    alg: Algorithm;
    jwk: PublicJwk;
    signer?: ImportedProofKey;
}
/** A key that is imported and ready to verify. */
export interface ImportedProofKey {
    jwk: PublicJwk;
    jkt: string;
    publicKey: PublicKey;
    /** cnonce key material, in the order of the policy's seeds. */
    cnonceKeys: HmacKey[];
}
