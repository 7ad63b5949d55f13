import type { Algorithm } from '../model/algorithms.ts'
import type { Awaitable } from '../model/awaitable.ts'
import type { Data, HmacKey, PublicJwk, PublicKey } from '../model/key.ts'

/** The one function of `sodium-native` that the verifier uses. */
export interface Sodium {
  crypto_sign_verify_detached(signature: Uint8Array, message: Uint8Array, publicKey: Uint8Array): boolean
}

/** Where Node checks a proof's signature. WebCrypto has no such choices. */
export interface Tuning {
  threadPool?: boolean
  sodium?: Sodium
}

/** What `#crypto` gives, by package condition: `node.ts`, `bun.ts`, `deno.ts`, and `web.ts` elsewhere. */
export interface Backend {
  readonly hasEd448: boolean
  /** Takes the one canonical spelling only, so that no two texts are the same signature. */
  decodeBase64url(text: string): Uint8Array | undefined
  /** The same for base64url that spells UTF-8, as the parts of a JWT do. */
  decodeText(text: string): string | undefined
  encodeBase64url(bytes: Uint8Array): string
  /** The digest, as base64url. */
  sha256(data: Data): Awaitable<string>
  /** 32 bytes of HKDF-SHA256. */
  hkdf(secret: Uint8Array, salt: Uint8Array, info: string): Awaitable<Uint8Array>
  /** `bits` picks the SHA-2 digest. Default: 256. */
  importHmacKey(secret: Data, bits?: 256 | 384 | 512): Awaitable<HmacKey>
  /** Throws if the members make no valid key. Call it through `public-key.ts`. */
  importPublicKey(jwk: PublicJwk, alg: Algorithm, tuning: Tuning): Awaitable<PublicKey>
}
