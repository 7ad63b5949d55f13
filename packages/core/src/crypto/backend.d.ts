import type { Algorithm } from '../model/algorithms.ts';
import type { Awaitable } from '../model/awaitable.ts';
import type { Data, HmacKey, PublicJwk, PublicKey } from '../model/key.ts';
/** The one function of `sodium-native` that the verifier uses. */
export interface Sodium {
    crypto_sign_verify_detached(signature: Uint8Array, message: Uint8Array, publicKey: Uint8Array): boolean;
}
/** Options for how Node checks a proof's signature. The WebCrypto backend ignores them. */
export interface Tuning {
    threadPool?: boolean;
    sodium?: Sodium;
}
/** The primitives behind `#crypto`. A package condition selects `node.ts`, `bun.ts`, `deno.ts` or `web.ts`. */
export interface Backend {
    readonly hasEd448: boolean;
    /** Accepts only the canonical encoding, so that two different strings never decode to the same signature. */
    decodeBase64url(text: string): Uint8Array | undefined;
    /** Like `decodeBase64url`, and then decodes the bytes as UTF-8. */
    decodeText(text: string): string | undefined;
    encodeBase64url(bytes: Uint8Array): string;
    /** The digest, as base64url. */
    sha256(data: Data): Awaitable<string>;
    /** The digest, as base64url. */
    sha512(data: Data): Awaitable<string>;
    /** 32 bytes of HKDF-SHA256. */
    hkdf(secret: Uint8Array, salt: Uint8Array, info: string): Awaitable<Uint8Array>;
    /** `bits` picks the SHA-2 digest. Default: 256. */
    importHmacKey(secret: Data, bits?: 256 | 384 | 512): Awaitable<HmacKey>;
    /** Throws if the JWK is not a valid key. Call it through `public-key.ts`, which adds checks. */
    importPublicKey(jwk: PublicJwk, alg: Algorithm, tuning: Tuning): Awaitable<PublicKey>;
}
