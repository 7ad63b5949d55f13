import { backend } from '#crypto'
import type { Data, HmacKey } from '../model/key.ts'
import type { ProofTime } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import * as option from '../util/option.ts'

/** Turns on DPoP server nonces. A nonce is valid on every instance that has the same secret. */
export interface NonceOptions {
  /** The key that authenticates nonces. It must have at least 16 characters or bytes; use 32 random bytes. */
  secret: string | Uint8Array
  /** The previous secret, whose nonces are still accepted during a rotation. */
  previousSecret?: string | Uint8Array
  /** How far `iat` may be from the server's time when the nonce is valid, in seconds. Default: no limit. */
  maxClockError?: number
}

const MIN_SECRET = 16
const NONCE = /^(\d{1,15})\.([\w-]{43})$/

// Instances of different releases share nonces, so this message is a fixed format.
const messageFor = (time: string): string => `epop-dpop-nonce-v1:${time}`

/** Stateless DPoP server nonces (RFC 9449 §9). Each consists of its time of issue and a MAC of that time. */
export class Nonces {
  readonly maxClockError: number
  readonly #secrets: Data[]
  #keys: HmacKey[] | undefined

  constructor(options: NonceOptions) {
    option.members(options, 'nonce', ['secret', 'previousSecret', 'maxClockError'])
    this.maxClockError =
      option.optional(options.maxClockError, 'nonce.maxClockError', option.seconds) ??
      Number.POSITIVE_INFINITY
    this.#secrets = [readSecret(options.secret, 'nonce.secret')]
    if (options.previousSecret !== undefined) {
      this.#secrets.push(readSecret(options.previousSecret, 'nonce.previousSecret'))
    }
  }

  async issue(now: number): Promise<string> {
    const [key] = (await this.#importKeys()) as [HmacKey]
    const time = String(Math.floor(now))
    return `${time}.${await key.sign(messageFor(time))}`
  }

  /** Step 4: returns when this nonce was issued. The proof cannot be older, whatever the client's clock says. */
  async timeOf(nonce: string | undefined): Promise<ProofTime> {
    if (nonce === undefined) throw new Refusal('nonce_missing')
    const [, time, encodedMac] = NONCE.exec(nonce) ?? []
    const mac = encodedMac && backend.decodeBase64url(encodedMac)
    if (time && mac) {
      for (const key of this.#keys ?? (await this.#importKeys())) {
        if (await key.verify(messageFor(time), mac)) return { at: Number(time), by: 'nonce' }
      }
    }
    throw new Refusal('nonce_invalid')
  }

  async #importKeys(): Promise<HmacKey[]> {
    this.#keys ??= await Promise.all(this.#secrets.map((secret) => backend.importHmacKey(secret)))
    return this.#keys
  }
}

function readSecret(secret: unknown, name: string): Data {
  const isData = typeof secret === 'string' || secret instanceof Uint8Array
  if (isData && secret.length >= MIN_SECRET) return secret
  return option.wrong(name, `must be a string or bytes, at least ${MIN_SECRET} long`)
}
