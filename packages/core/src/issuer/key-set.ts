import { backend } from '#crypto'
import type { Algorithm } from '../model/algorithms.ts'
import type { Awaitable, WaitUntil } from '../model/awaitable.ts'
import { hasPrivateMembers } from '../model/key.ts'
import { Refusal } from '../model/refusal.ts'
import { isObject, type JsonObject } from '../util/json.ts'
import { estimateBytes } from '../util/memory-size.ts'
import * as option from '../util/option.ts'
import { messageOf } from '../util/printable.ts'
import { CachedDocument, type RefreshSettings } from './cached-document.ts'
import { type Fetch, fetchDocument } from './fetch-json.ts'
import { SigningKey } from './signing-key.ts'

/** What a key holds once it is imported, mostly outside the JavaScript heap. */
const IMPORTED_KEY_BYTES = 4096

export interface KeySet extends ReadonlyArray<SigningKey> {
  /** A hash of the published set. A cached token holds this and not the set, so that an old set can be freed. */
  version: string
}

/** Provides an issuer's signing keys. */
export interface KeyProvider {
  get(waitUntil?: WaitUntil): Awaitable<KeySet>
  /** Fetches the keys again, unless the last fetch was too recent. */
  refresh(): Awaitable<KeySet>
  /** Whether the set with this version is still the current one. */
  isCurrent(version: string): boolean
  /** Records that the keys have verified a token, which keeps a tenant's keys cached. */
  markUsed?(): void
}

export function fixedKeys(jwks: unknown, name: string): KeyProvider {
  if (!isJwks(jwks) || jwks.keys.length === 0) option.wrong(name, 'must be a JWK Set: { keys: [...] }')
  if (jwks.keys.some(hasPrivateMembers)) option.wrong(name, 'must hold public keys only')
  const keySet = toKeySet(jwks.keys, 'fixed')
  return { get: () => keySet, refresh: () => keySet, isCurrent: () => true }
}

export function remoteKeys(
  locate: () => Awaitable<string>,
  send: Fetch,
  settings: RefreshSettings,
): KeyProvider {
  const cached: CachedDocument<KeySet> = new CachedDocument(async () => {
    const url = await locate()
    const { document: jwks, maxAge } = await fetchDocument(url, undefined, send)
    if (!isJwks(jwks)) throw new Error(`${url} sent no JWK Set`)
    // Anyone can cause a fetch, so an unchanged set must not invalidate the cached tokens that it verified.
    const version = await backend.sha256(JSON.stringify(jwks))
    const { usableCopy } = cached
    const value = usableCopy?.version === version ? usableCopy : toKeySet(jwks.keys, version)
    return { value, maxAge, bytes: keySetBytes(jwks.keys) }
  }, settings)
  const unavailable = (error: unknown): never => {
    throw new Refusal('keys_unavailable', undefined, messageOf(error))
  }
  return {
    get: (waitUntil) => cached.get(waitUntil).catch(unavailable),
    refresh: () => cached.refresh().catch(unavailable),
    isCurrent: (version) => cached.current?.version === version,
    markUsed: () => cached.markUsed(),
  }
}

function toKeySet(jwks: JsonObject[], version: string): KeySet {
  const keys = jwks.map((jwk) => new SigningKey(jwk))
  return Object.assign(keys, { version })
}

/** The memory that a set of these JWKs holds, once its keys are imported. */
export function keySetBytes(jwks: readonly object[]): number {
  return estimateBytes(jwks) + jwks.length * IMPORTED_KEY_BYTES
}

/** The keys to try for a token's header. If the only key for the algorithm has no `kid`, it matches any. */
export function selectKeys(keySet: KeySet, alg: Algorithm, kid: string | undefined): SigningKey[] {
  const fitting = keySet.filter((key) => key.fits(alg))
  const isLoneUnnamed = fitting.length === 1 && fitting[0]?.kid === undefined
  return kid === undefined || isLoneUnnamed ? fitting : fitting.filter((key) => (key.kid ?? '') === kid)
}

/** Throws, and names the flaws, unless some key can verify a token of this issuer. */
export async function requireUsableKey(
  keySet: KeySet,
  algorithms: readonly Algorithm[],
  iss: string,
): Promise<void> {
  const flaws: string[] = []
  for (const key of keySet.filter((each) => each.signsFor(iss))) {
    let flaw: string | undefined
    for (const alg of algorithms.filter((each) => key.fits(each))) {
      const loaded = await key.load(alg)
      if (typeof loaded !== 'string') return
      flaw ??= loaded
    }
    if (flaw) flaws.push(flaw)
  }
  throw new Error(flaws.slice(0, 3).join('; ') || `it has no signing key for ${algorithms.join(', ')}`)
}

function isJwks(value: unknown): value is { keys: JsonObject[] } {
  return isObject(value) && Array.isArray(value.keys) && value.keys.every(isObject)
}
