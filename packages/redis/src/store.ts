// The parts of the store, in the order in which a claim meets them:
//
//   Dispatcher      one for each store    batches claims, retries them and settles them
//   FenceMonitor    one for each marker   adds the marker's read and INFO to a batch, and updates the Fence
//   Connection      one for each socket   sends a pipeline, and closes a socket that stays silent
//   ConnectionPool  one for each client   keeps a connection to each master while the client is open
//   Driver          one for each client   is the only part that tells ioredis from node-redis
import type { ReplayStore } from '@epop/core'
import { PROBE_PREFIX } from '@epop/core/internal/wire'
import { Dispatcher } from './dispatcher.ts'
import { Fences } from './fence/fences.ts'
import { type RedisReplayStoreOptions, readOptions } from './options.ts'
import { ConnectionPool } from './pool.ts'

/**
 * A client of ioredis, iovalkey or node-redis: standalone, Sentinel or Cluster. It is described by its
 * shape, so that only the library that you use need be installed.
 */
export type RedisClient = { sendCommand(...args: never[]): unknown } & (
  | { readonly status: string }
  | { readonly isOpen: boolean }
)

/** Stores on one client share their connections, and those with one prefix share their fences too. */
const sharedByClient = new WeakMap<object, { pool: ConnectionPool; fences: Map<string, Fences> }>()

/**
 * A replay store in Redis (standalone, Sentinel or Cluster) for all instances of an API to share.
 * Each proof is one atomic `SET <prefix><key> 1 NX PX <ttl>`. When Redis cannot give a sure answer
 * in time the claim throws, and the request gets 503.
 *
 * @param client Your ioredis 5 or 6, iovalkey, or node-redis 5 or 6 client. The store opens connections of
 *   its own with that client's settings, and closes them when you close the client.
 *
 * @example
 * const auth = createAuth({ issuer, audience, publicUrl, replay: redisReplayStore(new Redis(url)) })
 */
export function redisReplayStore(client: RedisClient, options: RedisReplayStoreOptions = {}): ReplayStore {
  const settings = readOptions(options)
  const shared = sharedByClient.get(client) ?? { pool: new ConnectionPool(client), fences: new Map() }
  sharedByClient.set(client, shared)
  const prefix = shared.pool.driver.keyPrefix + settings.prefix
  if (settings.fence && !shared.fences.has(prefix)) {
    shared.fences.set(prefix, new Fences(shared.pool, prefix, settings.timeout))
  }
  const fences: Fences | undefined = settings.fence ? shared.fences.get(prefix) : undefined
  const dispatcher = new Dispatcher(shared.pool, fences, settings)
  const isStrict = settings.fence === 'strict'
  let clock: (() => number) | undefined
  return {
    needsClockSkew: isStrict,
    useClock(now) {
      clock = now
      if (fences) fences.clock = now
    },
    // An entry lives for `maxAge + 2 × clockSkew`, so half of that is never less than `clockSkew`.
    claim(key, ttl, issuedAt, clockSkew = ttl / 2) {
      // A proof can be `clockSkew` ahead of the instance that accepted it, and that instance can be
      // `clockSkew` ahead of the one that dated the fence.
      const margin = (isStrict ? 2 * clockSkew : 0) + (fences?.lagBehind(clock) ?? 0)
      return dispatcher.claim(prefix + key, Math.ceil(ttl), issuedAt - margin, key.startsWith(PROBE_PREFIX))
    },
  }
}
