import type { ReplayStore } from '@epop/core'
import type { Cluster, Redis } from 'ioredis'
import { clusterRouter } from './cluster-router.ts'
import { dispatcher } from './dispatcher.ts'
import { type RedisReplayStoreOptions, readOptions } from './options.ts'
import { type Router, singleRouter } from './router.ts'

/** Stores on one client share what is known of its servers, and one set of listeners. */
const routers = new WeakMap<Redis | Cluster, Router>()

/**
 * A replay store in Redis (standalone, Sentinel or Cluster) for all instances of an API to share.
 * Each proof costs one atomic `SET <prefix><key> 1 NX PX <ttl>`. When Redis cannot give a sure answer
 * in time the claim throws, and the request gets 503.
 *
 * @param client Your ioredis 5 or 6 client. The store neither changes its settings nor closes it.
 *
 * @example
 * const auth = createAuth({ issuer, audience, publicUrl, replay: redisReplayStore(new Redis(url)) })
 */
export function redisReplayStore(
  client: Redis | Cluster,
  options: RedisReplayStoreOptions = {},
): ReplayStore {
  if (typeof client?.sendCommand !== 'function' || typeof client.status !== 'string') {
    throw new TypeError('redisReplayStore: "client" must be an ioredis Redis or Cluster')
  }
  const settings = readOptions(options)
  const router =
    routers.get(client) ??
    (client.isCluster ? clusterRouter(client as Cluster) : singleRouter(client as Redis))
  routers.set(client, router)

  const prefix = `${client.options.keyPrefix ?? ''}${settings.prefix}`
  const dispatch = dispatcher(client, router, settings)
  return {
    claim: (name, ttl, issuedAt) =>
      new Promise((resolve, reject) => {
        const key = prefix + name
        const deadline = performance.now() + settings.timeout
        dispatch({
          key,
          slot: router.slotOf(key),
          ttl,
          issuedAt,
          deadline,
          askAt: undefined,
          resolve,
          reject,
        })
      }),
  }
}
