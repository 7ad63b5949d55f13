import { backend } from '#crypto'
import type { HmacKey } from '../model/key.ts'
import { Refusal } from '../model/refusal.ts'
import * as option from '../util/option.ts'

// RFC 7518 §3.2.
const MIN_BYTES = 32

/** The HMAC secret of an application that signs its own tokens. */
export class SharedSecret {
  readonly #bytes: Uint8Array
  readonly #keys = new Map<string, HmacKey>()

  constructor(secret: unknown) {
    const bytes = typeof secret === 'string' ? new TextEncoder().encode(secret) : secret
    if (!(bytes instanceof Uint8Array) || bytes.length < MIN_BYTES) {
      option.wrong('secret', `must be a string or bytes, at least ${MIN_BYTES} bytes long`)
    }
    // Other libraries accept a public key in this option. Used as a secret, it would let anyone forge tokens.
    if (/-----BEGIN |"kty"/.test(new TextDecoder().decode(bytes))) {
      option.wrong(
        'secret',
        'must not be a key in PEM or JWK form; give public keys as "jwks" or "publicKey"',
      )
    }
    this.#bytes = new Uint8Array(bytes)
  }

  /** `alg` is one of the HMAC algorithms, since an issuer with a secret allows no other. */
  async checkSignature(alg: string, signed: string, signature: Uint8Array): Promise<void> {
    const bits = Number(alg.slice(2)) as 256 | 384 | 512
    const key = this.#keys.get(alg) ?? (await backend.importHmacKey(this.#bytes, bits))
    this.#keys.set(alg, key)
    if (!(await key.verify(signed, signature))) throw new Refusal('token_signature')
  }
}
