import { backend } from '#crypto'
import type { Awaitable } from '../model/awaitable.ts'
import type { HmacKey, ImportedProofKey } from '../model/key.ts'
import type { Proof } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import type { JsonObject } from '../util/json.ts'
import * as option from '../util/option.ts'

/** EPOP's client nonce (§7). It is made from public inputs, so it does not stop pre-generated proofs. */
export interface CnonceOptions {
  /** Whether to refuse envelopes without a cnonce. A cnonce that is present is always checked. */
  required?: boolean
  /** The length of a time step, in seconds. Default: 30. */
  step?: number
  /** 32 bytes as base64url. The seed is published in metadata, so it is not a secret. */
  seed?: string
  /** Identifies the seed. It is required with `seed`, and must change whenever that does. */
  seedId?: string
  /** The previous seed, which is still accepted during a rotation. Use `null` if there was no seed before. */
  previousSeed?: string | null
}

export interface CnonceSettings {
  required: boolean
  step: number
  /** The current seed, then the previous one during a rotation. A missing seed is zero bytes long (§7.2). */
  seeds: readonly Uint8Array[]
  /** The `epop_cnonce_*` members of the server's metadata (§8.1). */
  metadata: JsonObject
}

const NO_SEED = new Uint8Array(0)
const encoder = new TextEncoder()

export function readCnonceOptions(options: CnonceOptions = {}): CnonceSettings {
  option.members(options, 'cnonce', ['required', 'step', 'seed', 'seedId', 'previousSeed'])
  const { seed, seedId, previousSeed, step = 30 } = options
  const required = option.flag(options.required, 'cnonce.required')
  if (seed !== undefined && seedId === undefined) option.wrong('cnonce.seedId', 'is required with a seed')
  const seeds = [option.optional(seed, 'cnonce.seed', readSeed) ?? NO_SEED]
  if (previousSeed !== undefined) {
    seeds.push(previousSeed === null ? NO_SEED : readSeed(previousSeed, 'cnonce.previousSeed'))
  }
  const metadata = {
    epop_cnonce_required: required,
    epop_cnonce_step_seconds: option.integer(step, 'cnonce.step', 1),
    epop_cnonce_seed: seed,
    epop_cnonce_seed_id: option.optional(seedId, 'cnonce.seedId', option.text),
  }
  return { required, step, seeds, metadata }
}

function readSeed(value: unknown, name: string): Uint8Array {
  const seed = backend.decodeBase64url(option.text(value, name))
  return seed?.length === 32 ? seed : option.wrong(name, 'must be 32 bytes as unpadded base64url')
}

/** §7.3: `HKDF-SHA256(seed || SPKI, SHA256(SPKI), "epop-cnonce-v1", 32)`. */
export async function deriveCnonceKey(spki: Uint8Array, seed: Uint8Array = NO_SEED): Promise<HmacKey> {
  const salt = backend.decodeBase64url(await backend.sha256(spki)) as Uint8Array
  return backend.importHmacKey(await backend.hkdf(new Uint8Array([...seed, ...spki]), salt, 'epop-cnonce-v1'))
}

/** §7.3: `BASE64URL(HMAC-SHA256(key, UTF8(jti) || UINT64BE(counter)))`. */
export function computeCnonce(key: HmacKey, jti: string, counter: number): Awaitable<string> {
  const message = encoder.encode(`${jti}12345678`)
  new DataView(message.buffer).setBigUint64(message.byteOffset + message.length - 8, BigInt(counter))
  return key.sign(message)
}

export function checkCnoncePresent({ cnonce }: Proof, required: boolean): void {
  if (required && cnonce === undefined) throw new Refusal('cnonce_missing')
}

/** Step 4 (§7.4): if there is a cnonce, it must belong to the current time step or an adjacent one. */
export async function checkCnonce(
  { cnonce, jti }: Proof,
  signer: ImportedProofKey,
  policy: { cnonce: CnonceSettings; now: () => number },
): Promise<void> {
  if (cnonce === undefined) return
  const { seeds, step } = policy.cnonce
  const current = Math.floor(policy.now() / 1000 / step)
  for (const [index, seed] of seeds.entries()) {
    const key = signer.cnonceKeys[index] ?? (await deriveCnonceKey(await signer.publicKey.spki(), seed))
    signer.cnonceKeys[index] = key
    for (const counter of [current, current - 1, current + 1]) {
      // Every input is public, so the comparison need not take constant time.
      if (cnonce === (await computeCnonce(key, jti, counter))) return
    }
  }
  throw new Refusal('cnonce_invalid')
}
