import { backend, computeCnonce, deriveCnonceKey, type HmacKey } from '@epop/core/internal/crypto'
import { option } from '@epop/core/internal/options'
import { Cache, type JsonObject } from '@epop/core/internal/util'

/** A server's cnonce settings (EPOP §8.1). */
export interface CnonceParameters {
  /** In seconds. */
  step: number
  /** As base64url. */
  seed?: string
  seedId?: string
}

// A client may talk to several servers, each with a seed of its own.
const MAX_SEEDS = 64
const MAX_SEED_BYTES = 64 * 1024
const derived = new WeakMap<CryptoKey, Cache<HmacKey>>()

/**
 * The cnonce settings in a server's metadata, if it publishes usable ones.
 *
 * @example
 * const envelope = await createEnvelope({ keyPair, accessToken, rctx, cnonce: cnonceOf(metadata) })
 */
export function cnonceOf(metadata: Readonly<JsonObject> | undefined): CnonceParameters | undefined {
  const {
    epop_cnonce_step_seconds: step,
    epop_cnonce_seed: seed,
    epop_cnonce_seed_id: seedId,
  } = metadata ?? {}
  if (typeof step !== 'number' || !Number.isSafeInteger(step) || step < 1) return undefined
  if (seed !== undefined && (typeof seed !== 'string' || !backend.decodeBase64url(seed))) return undefined
  return { step, seed, seedId: typeof seedId === 'string' ? seedId : undefined }
}

export function isSameCnonce(a: CnonceParameters | undefined, b: CnonceParameters | undefined): boolean {
  return a?.step === b?.step && a?.seed === b?.seed && a?.seedId === b?.seedId
}

/** EPOP §7.3. */
export async function makeCnonce(
  publicKey: CryptoKey,
  cnonce: CnonceParameters,
  jti: string,
  iat: number,
): Promise<string> {
  const { seed = '' } = cnonce
  const step = option.integer(cnonce.step, 'cnonce.step', 1)
  const bySeed = derived.get(publicKey) ?? new Cache<HmacKey>(MAX_SEEDS, { maxBytes: MAX_SEED_BYTES })
  derived.set(publicKey, bySeed)
  let key = bySeed.get(seed)
  if (!key) {
    const seedBytes = backend.decodeBase64url(seed) ?? option.wrong('cnonce.seed', 'must be base64url')
    const spki = new Uint8Array(await crypto.subtle.exportKey('spki', publicKey))
    key = await deriveCnonceKey(spki, seedBytes)
  }
  bySeed.set(seed, key)
  return computeCnonce(key, jti, Math.floor(iat / step))
}
