// For ioredis and iovalkey. Two members used here are undocumented, because the documented API does not
// tell the selected database (`condition`) or that version 5 was closed during an outage (`manuallyClosing`).
import type { Cluster, Redis, RedisOptions } from 'ioredis'
import type { Reply } from '../commands.ts'
import { type Driver, type Duplicate, ignore } from './driver.ts'

/** The application's address, credentials and TLS settings apply. These settings replace its others. */
const OVERRIDES = {
  lazyConnect: true,
  keyPrefix: '',
  readOnly: false,
  retryStrategy: null,
  sentinelRetryStrategy: null,
  reconnectOnError: null,
  autoResendUnfulfilledCommands: false,
  maintNotifications: 'disabled',
  enableAutoPipelining: false,
  enableOfflineQueue: true,
  // The ready check waits for a loading server on a timer that would keep the process alive.
  enableReadyCheck: false,
  commandTimeout: undefined,
  socketTimeout: undefined,
  disconnectTimeout: 0,
  // A sentinel that does not answer must leave time to ask the next one.
  sentinelCommandTimeout: 1500,
}

/** For a standalone or Sentinel client. Each duplicate asks the sentinels for the master by itself. */
export function ioredisDriver(client: Redis, onReady: () => void): Driver {
  const db = client.condition?.select ?? client.options.db ?? 0
  return {
    ...commonParts(client, onReady),
    isCluster: false,
    // The address changes when a server tells ioredis 6 to move to another endpoint.
    masterOf: () => addressOf(client),
    duplicate: async (_address, onError) => duplicate(client, db, onError),
  }
}

/** Duplicates the Cluster's client of each master, since the Cluster cannot pipeline keys of several slots. */
export function ioredisClusterDriver(cluster: Cluster, onReady: () => void): Driver {
  const common = commonParts(cluster, onReady)
  if (!common.keyPrefix.startsWith(String(cluster.options.redisOptions?.keyPrefix ?? ''))) {
    throw new TypeError('redisReplayStore: the Cluster\'s "keyPrefix" and that of its "redisOptions" differ')
  }
  return {
    ...common,
    isCluster: true,
    masterOf: (slot) => cluster.slots[slot]?.[0],
    refreshSlots() {
      if (cluster.status === 'ready') cluster.refreshSlotsCache()
    },
    async duplicate(address, onError) {
      const node = cluster.nodes().find((candidate) => addressOf(candidate) === address)
      if (!node) throw new Error(`The Cluster client has no node at ${address}`)
      return duplicate(node, node.options.db ?? 0, onError)
    },
  }
}

function commonParts(
  client: Redis | Cluster,
  onReady: () => void,
): Pick<Driver, 'keyPrefix' | 'state' | 'connectLazyClient'> {
  client.on('ready', onReady)
  return {
    keyPrefix: String(client.options.keyPrefix ?? ''),
    state() {
      const { status, manuallyClosing } = client as unknown as { status: string; manuallyClosing?: boolean }
      if (status === 'wait') return 'lazy'
      const wasClosedInOutage = manuallyClosing && (status === 'reconnecting' || status === 'disconnecting')
      return status === 'end' || wasClosedInOutage ? 'closed' : 'open'
    },
    // ioredis reports a failure to connect as an event too.
    connectLazyClient: () => void client.connect().catch(ignore),
  }
}

function duplicate(original: Redis, db: number, onError: (error: Error) => void): Duplicate {
  const client = original.duplicate({ ...OVERRIDES, db } as unknown as Partial<RedisOptions>)
  client.on('error', onError)
  client.on('end', () => onError(new Error('Redis closed the connection')))
  client.on('connect', () => client.stream.unref?.())
  return {
    connect: () => client.connect(),
    async send(commands) {
      const results = (await client.pipeline(commands).exec()) ?? []
      return results.map(([error, reply]) => error ?? (reply as Reply))
    },
    destroy: () => client.disconnect(),
  }
}

const addressOf = ({ options }: Redis): string => `${options.host}:${options.port}`
