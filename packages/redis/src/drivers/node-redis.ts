// Three members used here are undocumented, because the documented API does not tell a Cluster or Sentinel
// client's key prefix (`_keyPrefix`), address map (`_options`) or connection settings (`_execute`).
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { setImmediate, setTimeout } from 'node:timers/promises'
import type { RedisClientType, RedisClusterType, RedisSentinelType } from 'redis'
import type { Reply } from '../commands.ts'
import { type Driver, type Duplicate, ignore } from './driver.ts'

/** Plain replies whatever the client's type mapping, and no timer for each command. */
const PLAIN = { typeMapping: {}, timeout: 0 }
/** Milliseconds to wait for `CLIENT INFO`, which a blocking command of the application can hold up. */
const CLIENT_INFO_TIMEOUT = 250

/** For `createClient()`. */
export function nodeRedisDriver(client: RedisClientType, onReady: () => void): Driver {
  client.on('ready', onReady)
  const database = selectedDatabase(client)
  return {
    ...commonParts(client),
    isCluster: false,
    masterOf: () => addressOf(client.options?.socket),
    duplicate: async (_address, onError) => duplicate(client, onError, { database: await database }),
  }
}

/** For `createSentinel()`, which follows failovers. The store connects to the master that it names. */
export function nodeRedisSentinelDriver(sentinel: RedisSentinelType, onReady: () => void): Driver {
  sentinel.on('ready', onReady).on('topology-change', onReady)
  let master: ReturnType<typeof sentinel.getMasterNode>
  let original: Promise<RedisClientType> | undefined
  return {
    ...commonParts(sentinel),
    isCluster: false,
    masterOf() {
      // The client names no master while its own connection is down, which need not stop ours.
      master = sentinel.getMasterNode() ?? master
      return master && addressOf(master)
    },
    async duplicate(_address, onError) {
      // The callback receives the client of the master. No command is sent.
      original ??= sentinel._execute(false, async (client) => client as unknown as RedisClientType)
      const client = await original.catch((error) => {
        original = undefined
        throw error
      })
      return duplicate(client, onError, { socket: { host: master?.host, port: master?.port } })
    },
  }
}

type SlotRange = [first: number, last: number, master: [host: string, port: number]]

/**
 * For `createCluster()`. The store starts from the client's slot map and then keeps its own, because a
 * reload that is under way when the application closes the client would reopen the client's connections.
 */
export function nodeRedisClusterDriver(cluster: RedisClusterType, onReady: () => void): Driver {
  cluster.on('connect', onReady)
  const masters: string[] = []
  let original: RedisClientType | undefined
  return {
    ...commonParts(cluster),
    isCluster: true,
    masterOf: (slot) => masters[slot] ?? cluster.slots[slot]?.master.address,
    async refreshSlots(ask) {
      const ranges = await ask(['cluster', 'slots'], cluster.nodeByAddress.keys())
      for (const [first, last, [host, port]] of Array.isArray(ranges) ? (ranges as SlotRange[]) : []) {
        masters.length = Math.max(masters.length, last + 1)
        if (host) masters.fill(`${host}:${port}`, first, last + 1)
      }
    },
    async duplicate(address, onError) {
      // With `minimizeConnections`, the application's client may have no connection to copy yet.
      const node = cluster.masters.find(({ client }) => client) ?? cluster.masters[0]
      if (!node) throw new Error('The Cluster client knows no master')
      original ??= (node.client ?? (await cluster.nodeClient(node))) as RedisClientType
      const map = cluster._options.nodeAddressMap
      const [, host, port] = /^(.*):(\d+)$/.exec(address) ?? []
      const mapped = typeof map === 'function' ? map(address) : map?.[address]
      return duplicate(original, onError, { socket: mapped ?? { host, port: Number(port) } })
    },
  }
}

function commonParts(client: { isOpen: boolean }): Pick<Driver, 'keyPrefix' | 'state'> {
  const { options, _keyPrefix } = client as { options?: { keyPrefix?: unknown }; _keyPrefix?: unknown }
  return {
    keyPrefix: String(options?.keyPrefix ?? _keyPrefix ?? ''),
    state: () => (client.isOpen ? 'open' : 'closed'),
  }
}

function duplicate(
  original: RedisClientType,
  onError: (error: Error) => void,
  overrides: { database?: number; socket?: object },
): Duplicate {
  // In version 5, `destroy()` misses a socket that is still connecting. The signal does not.
  const abort = new AbortController()
  const client = original.duplicate({
    ...overrides,
    // The URL has been parsed into the other options, and would override the database.
    url: undefined,
    clientSideCache: undefined,
    commandsQueueMaxLength: undefined,
    maintNotifications: 'disabled',
    socket: {
      ...original.options?.socket,
      ...overrides.socket,
      signal: abort.signal,
      socketTimeout: undefined,
      // The first error destroys the duplicate, so it never does reconnect. With `false`, version 5 would
      // refuse `destroy()` and stay subscribed to its credentials provider.
      reconnectStrategy: 0,
    },
  } as never) as unknown as RedisClientType
  client.on('error', onError).unref()
  return {
    connect: () => client.connect(),
    // node-redis writes the commands of one event loop iteration together.
    send: (commands) =>
      Promise.all(commands.map((command) => client.sendCommand<Reply>(command, PLAIN).catch(asReply))),
    destroy() {
      if (client.isOpen) client.destroy()
      abort.abort()
    },
  }
}

/** node-redis has no property for a database that `SELECT` chose, so this asks the server. */
async function selectedDatabase(client: RedisClientType): Promise<number> {
  if (!client.isReady) {
    await new Promise((resolve) => client.once('ready', resolve))
    // This lets a `SELECT` that directly follows `connect()` go first.
    await setImmediate()
  }
  // Applications set `disableClientInfo` for proxies that close the connection on any `CLIENT` command.
  const reply = client.options?.disableClientInfo
    ? undefined
    : await Promise.race([
        client.sendCommand(['CLIENT', 'INFO'], PLAIN).catch(ignore),
        setTimeout(CLIENT_INFO_TIMEOUT, undefined, { ref: false }),
      ])
  const database = / db=(\d+)/.exec(String(reply))?.[1]
  return Number(database ?? tracedDatabase(client) ?? client.options?.database ?? 0)
}

/** From version 5.12, node-redis traces each command with its database, even one that is never sent. */
function tracedDatabase(client: RedisClientType): number | undefined {
  const channel = 'tracing:node-redis:command:start'
  let database: number | undefined
  const onStart = (context: unknown): void => {
    database = (context as { database?: number }).database
  }
  subscribe(channel, onStart)
  client.sendCommand(['PING'], { abortSignal: AbortSignal.abort() }).catch(ignore)
  unsubscribe(channel, onStart)
  return database
}

function addressOf(socket: object | undefined): string {
  const { host, port } = (socket ?? {}) as { host?: string; port?: number }
  return `${host}:${port}`
}

const asReply = (error: Error): Reply => error
