// A claim's way, and how long each part lives:
//
//   dispatcher  for each store    gathers a turn's claims into a batch for each master
//   Router      for each store    finds that master's shard
//   Shard       for each socket   sends the batch: as a script, or through the Inspector as plain commands
//   Link        for each socket   has the client replace a socket that stays silent
//   Driver      for each client   is the only part that knows ioredis from node-redis
//   replies     for each store    gives the verdicts, as far as the Fence believes them
//
// The Inspector keeps the Fence in step with Redis. A Fence outlives sockets, and a client's stores share it.
import type { ReplayStore } from '@epop/core'
import { dispatcher } from './dispatcher.ts'
import { type RedisReplayStoreOptions, readOptions } from './options.ts'
import { Router } from './router.ts'

/**
 * A client of ioredis, iovalkey or node-redis: standalone, Sentinel or Cluster. It is described by its
 * shape, so that only the library that you use need be installed.
 */
export type RedisClient = { sendCommand(...args: never[]): unknown } & (
  | { readonly status: string }
  | { readonly isOpen: boolean }
)

/**
 * A replay store in Redis (standalone, Sentinel or Cluster) for all instances of an API to share.
 * Each proof is one atomic `SET <prefix><key> 1 NX PX <ttl>`. When Redis cannot give a sure answer
 * in time the claim throws, and the request gets 503.
 *
 * @param client Your ioredis 5 or 6, iovalkey, or node-redis 5 or 6 client. The store leaves its settings
 *   alone. It makes the client reconnect when its socket stays silent or leads to a replica.
 *
 * @example
 * const auth = createAuth({ issuer, audience, publicUrl, replay: redisReplayStore(new Redis(url)) })
 */
export function redisReplayStore(client: RedisClient, options: RedisReplayStoreOptions = {}): ReplayStore {
  const settings = readOptions(options)
  const router = new Router(client, settings)
  const dispatch = dispatcher(router, settings)
  return {
    needsClockSkew: settings.fence === 'strict',
    // A proof's entry lives for `maxAge + 2 × clockSkew`, so half of that is always enough.
    claim: (name, ttl, issuedAt, clockSkew = ttl / 2) =>
      new Promise((resolve, reject) => {
        const key = router.prefix + name
        dispatch({
          key,
          slot: router.cluster?.slotOf(key) ?? 0,
          ttl: Math.ceil(ttl),
          issuedAt,
          clockSkew,
          deadline: performance.now() + settings.timeout,
          askAt: undefined,
          wasSentBefore: false,
          place: -1,
          resolve,
          reject,
        })
      }),
  }
}
