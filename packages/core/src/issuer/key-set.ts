import type { Algorithm } from '../model/algorithms.ts'
import type { Awaitable, WaitUntil } from '../model/awaitable.ts'
import { hasPrivateMembers } from '../model/key.ts'
import { Refusal } from '../model/refusal.ts'
import { isObject, type JsonObject } from '../util/json.ts'
import * as option from '../util/option.ts'
import { messageOf } from '../util/printable.ts'
import { type Fetch, fetchDocument } from './fetch-json.ts'
import { Remote, type RemoteSettings } from './remote.ts'
import { SigningKey } from './signing-key.ts'

export type KeySet = readonly SigningKey[]

/** An issuer's signing keys. */
export interface Keys {
  get(waitUntil?: WaitUntil): Awaitable<KeySet>
  /** Looks for a key that `get` lacked. */
  refresh(): Awaitable<KeySet>
  /** Whether what this set verified still stands. */
  isCurrent(keySet: KeySet): boolean
}

export function fixedKeys(jwks: unknown, name: string): Keys {
  if (!isJwks(jwks) || jwks.keys.length === 0) option.wrong(name, 'must be a JWK Set: { keys: [...] }')
  if (jwks.keys.some(hasPrivateMembers)) option.wrong(name, 'must hold public keys only')
  const keySet = jwks.keys.map((jwk) => new SigningKey(jwk))
  return { get: () => keySet, refresh: () => keySet, isCurrent: () => true }
}

export function remoteKeys(locate: () => Awaitable<string>, send: Fetch, settings: RemoteSettings): Keys {
  let latest: { text: string; keySet: KeySet } | undefined
  const remote = new Remote(async () => {
    const url = await locate()
    const { document: jwks, maxAge } = await fetchDocument(url, undefined, send)
    if (!isJwks(jwks)) throw new Error(`${url} sent no JWK Set`)
    // Anyone can cause a fetch, so an unchanged set must not void the tokens that it has verified.
    const text = JSON.stringify(jwks)
    if (latest?.text !== text) latest = { text, keySet: jwks.keys.map((jwk) => new SigningKey(jwk)) }
    return { value: latest.keySet, maxAge }
  }, settings)
  const unavailable = (error: unknown): never => {
    throw new Refusal('keys_unavailable', undefined, messageOf(error))
  }
  return {
    get: (waitUntil) => remote.get(waitUntil).catch(unavailable),
    refresh: () => remote.refresh().catch(unavailable),
    isCurrent: (keySet) => remote.isCurrent(keySet),
  }
}

/** The keys to try for a token's header. If the only key for the algorithm has no `kid`, it matches any. */
export function selectKeys(keySet: KeySet, alg: Algorithm, kid: string | undefined): KeySet {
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
