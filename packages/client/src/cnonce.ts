import {
  backend,
  computeCnonce,
  deriveCnonceKey,
  type HmacKey,
  type JsonObject,
  option,
} from '@epop/core/internal'

/** A server's cnonce settings (EPOP §8.1). */
export interface CnonceParameters {
  /** In seconds. */
  step: number
  /** As base64url. */
  seed?: string
  seedId?: string
}

const derived = new WeakMap<CryptoKey, { seed: string; key: HmacKey }>()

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
  let material = derived.get(publicKey)
  if (material?.seed !== seed) {
    const seedBytes = backend.decodeBase64url(seed) ?? option.wrong('cnonce.seed', 'must be base64url')
    const spki = new Uint8Array(await crypto.subtle.exportKey('spki', publicKey))
    material = { seed, key: await deriveCnonceKey(spki, seedBytes) }
    derived.set(publicKey, material)
  }
  return computeCnonce(material.key, jti, Math.floor(iat / step))
}
