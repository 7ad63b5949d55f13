import type { Driver } from './driver.ts'
import { ioredisClusterDriver, ioredisDriver } from './ioredis.ts'
import { nodeRedisClusterDriver, nodeRedisDriver, nodeRedisSentinelDriver } from './node-redis.ts'

/** `onReady` is called whenever the application's client has connected. */
type MakeDriver = (client: never, onReady: () => void) => Driver

/** Tells the client's library and kind by its shape. The store imports none, so any one may be installed. */
export function driverFor(client: unknown): MakeDriver {
  const shape: Record<string, unknown> = Object(client)
  const has = (method: string): boolean => typeof shape[method] === 'function'

  if (has('sendCommand') && typeof shape.status === 'string') {
    // In version 4 a standalone client has no `isCluster`, and a Cluster has this method.
    if (typeof shape.isCluster !== 'boolean' || has('clearAddedScriptHashesCleanInterval')) {
      throw new TypeError('redisReplayStore: this ioredis is too old; it needs version 5 or 6')
    }
    return shape.isCluster ? ioredisClusterDriver : ioredisDriver
  }
  if (has('sendCommand') && typeof shape.isOpen === 'boolean') {
    if (!has('destroy')) {
      throw new TypeError('redisReplayStore: this node-redis is too old; it needs version 5 or 6')
    }
    if (has('nodeClient')) return nodeRedisClusterDriver
    if (has('getMasterNode')) return nodeRedisSentinelDriver
    if (has('duplicate')) return nodeRedisDriver
  }
  throw new TypeError(
    'redisReplayStore: "client" must be an ioredis or iovalkey Redis or Cluster, ' +
      "or come from node-redis's createClient, createSentinel or createCluster",
  )
}
