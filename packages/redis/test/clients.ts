// Every client library behind one call, for the tests, the fault run and the benchmark.
import * as ioredis6 from 'ioredis'
import * as ioredis5 from 'ioredis5'
import * as iovalkey from 'iovalkey'
import * as nodeRedis6 from 'redis'
import * as nodeRedis5 from 'redis5'

/** A server, a Sentinel set or a Cluster. */
export interface Target {
  url?: string
  sentinels?: { host: string; port: number }[]
  name?: string
  nodes?: { host: string; port: number }[]
}

export interface Library {
  name: string
  /** Gives a connected client that has no setting but its address and `options`. */
  // biome-ignore lint/suspicious/noExplicitAny: the libraries have no type in common
  open(target: Target, options?: object): Promise<{ client: any; close(): Promise<void> }>
}

const ignore = (): void => {}

function ioredisLike(name: string, library: unknown): Library {
  const { Redis, Cluster } = library as typeof ioredis6
  return {
    name,
    async open({ url = '', sentinels, name, nodes }, options = {}) {
      const single = () => (sentinels ? new Redis({ sentinels, name, ...options }) : new Redis(url, options))
      const client = nodes ? new Cluster(nodes, options) : single()
      await new Promise((resolve) => client.on('error', ignore).once('ready', resolve))
      return { client, close: async () => client.disconnect() }
    },
  }
}

function nodeRedisLike(name: string, library: unknown): Library {
  const { createClient, createCluster, createSentinel } = library as typeof nodeRedis6
  function create({ url, sentinels, name = '', nodes }: Target, options: object) {
    if (nodes)
      return createCluster({ rootNodes: nodes.map((socket) => ({ socket: { ...socket } })), ...options })
    if (sentinels) return createSentinel({ name, sentinelRootNodes: structuredClone(sentinels), ...options })
    return createClient({ url, ...options })
  }
  return {
    name,
    async open(target, options = {}) {
      const client = create(target, options)
      client.on('error', ignore)
      await client.connect()
      return { client, close: () => (async () => client.destroy())().catch(ignore) }
    },
  }
}

export const IOREDIS: Library = ioredisLike('ioredis 6', ioredis6)
export const NODE_REDIS: Library = nodeRedisLike('node-redis 6', nodeRedis6)

export const LIBRARIES: Library[] = [
  IOREDIS,
  ioredisLike('ioredis 5', ioredis5),
  ioredisLike('iovalkey', iovalkey),
  NODE_REDIS,
  nodeRedisLike('node-redis 5', nodeRedis5),
]
