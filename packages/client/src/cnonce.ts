import { backend, computeCnonce, deriveCnonceKey, type HmacKey } from '@epop/core/internal/crypto'
import { option } from '@epop/core/internal/options'
import { Cache, type JsonObject } from '@epop/core/internal/util'

/** A server's settings for the cnonce, a value that the client derives from its key and the time (EPOP §8.1). */
export interface CnonceParameters {
  /** The length of one time step, in seconds. */
  step: number
  /** The server's published seed, in base64url. */
  seed?: string
  /** Identifies the seed, and changes whenever the seed does. */
  seedId?: string
}

// A client may talk to several servers, each with its own seed.
const MAX_SEEDS = 64
const MAX_SEED_BYTES = 64 * 1024
const hmacKeys = new WeakMap<CryptoKey, Cache<HmacKey>>()

/**
 * Returns the cnonce settings from a server's metadata, or `undefined` if they are missing or invalid.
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

/** Computes the `cnonce` claim of an envelope (EPOP §7.3). */
export async function createCnonce(
  publicKey: CryptoKey,
  cnonce: CnonceParameters,
  jti: string,
  iat: number,
): Promise<string> {
  const { seed = '' } = cnonce
  const step = option.integer(cnonce.step, 'cnonce.step', 1)
  const bySeed = hmacKeys.get(publicKey) ?? new Cache<HmacKey>(MAX_SEEDS, { maxBytes: MAX_SEED_BYTES })
  hmacKeys.set(publicKey, bySeed)
  let key = bySeed.get(seed)
  if (!key) {
    const seedBytes = backend.decodeBase64url(seed) ?? option.wrong('cnonce.seed', 'must be base64url')
    const spki = new Uint8Array(await crypto.subtle.exportKey('spki', publicKey))
    key = await deriveCnonceKey(spki, seedBytes)
  }
  bySeed.set(seed, key)
  return computeCnonce(key, jti, Math.floor(iat / step))
}
