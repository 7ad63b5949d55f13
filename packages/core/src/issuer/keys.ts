import { createLocalJWKSet, type JSONWebKeySet } from 'jose'
import type { Awaitable, WaitUntil } from '../model/awaitable.ts'
import { hasPrivateMembers } from '../model/key.ts'
import { Refusal } from '../model/refusal.ts'
import { isObject } from '../util/json.ts'
import * as option from '../util/option.ts'
import { messageOf } from '../util/printable.ts'
import { type Fetch, fetchJson } from './fetch-json.ts'
import { Remote, type RemoteSettings } from './remote.ts'

export interface KeySet {
  find: ReturnType<typeof createLocalJWKSet>
  /** Entra's tenants share one set, in which some keys name the only issuer that they sign for. */
  reserved: readonly { kid?: unknown; issuer: string }[]
}

/** An issuer's signing keys. */
export interface Keys {
  get(waitUntil?: WaitUntil): Awaitable<KeySet>
  /** Looks for a key that `get` lacked. */
  refresh(): Awaitable<KeySet>
  /** Whether what this set verified still stands. */
  isCurrent(keySet: KeySet): boolean
}

export function fixedKeys(jwks: unknown, name: string): Keys {
  if (!isKeySet(jwks) || jwks.keys.length === 0) option.wrong(name, 'must be a JWK Set: { keys: [...] }')
  if (jwks.keys.some(hasPrivateMembers)) option.wrong(name, 'must hold public keys only')
  const keySet = toKeySet(jwks)
  return { get: () => keySet, refresh: () => keySet, isCurrent: () => true }
}

export function remoteKeys(locate: () => Awaitable<string>, send: Fetch, settings: RemoteSettings): Keys {
  let latest: { text: string; keySet: KeySet } | undefined
  const remote = new Remote(async () => {
    const url = await locate()
    const jwks = await fetchJson(url, undefined, send)
    if (!isKeySet(jwks)) throw new Error(`${url} sent no JWK Set`)
    // Anyone can cause a fetch, so an unchanged set must not void the tokens that it has verified.
    const text = JSON.stringify(jwks)
    if (latest?.text !== text) latest = { text, keySet: toKeySet(jwks) }
    return latest.keySet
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

function toKeySet(jwks: JSONWebKeySet): KeySet {
  const reserved = jwks.keys.flatMap(({ kid, issuer }: { kid?: unknown; issuer?: unknown }) =>
    typeof issuer === 'string' && !issuer.includes('{tenantid}') ? [{ kid, issuer }] : [],
  )
  return { find: createLocalJWKSet(jwks), reserved }
}

function isKeySet(value: unknown): value is JSONWebKeySet {
  return isObject(value) && Array.isArray(value.keys) && value.keys.every(isObject)
}
