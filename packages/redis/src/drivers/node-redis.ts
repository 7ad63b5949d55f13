import { type EventEmitter, errorMonitor } from 'node:events'
import { setImmediate, setTimeout } from 'node:timers/promises'
import type { RedisClientType, RedisClusterType, RedisSentinelType } from 'redis'
import { touch } from '../commands.ts'
import { alone, type Command, type Connection, type Driver, oncePer } from './driver.ts'

/** Plain replies whatever the client's mapping, and no timer for each command: the store has a deadline. */
const PLAIN = { typeMapping: {}, timeout: 0 }
/** More than the longest pause of node-redis's default `reconnectStrategy`. */
const LONGEST_PAUSE = 2500

/** For `createClient()`. `onReady` is called for each new socket. */
export function nodeRedisDriver(client: RedisClientType, onReady: () => void): Driver {
  return singleDriver(client, connectionOf(client, onReady))
}

/** For `createSentinel()`, which keeps its connections to the master to itself. */
export function nodeRedisSentinelDriver(sentinel: RedisSentinelType, onReady: () => void): Driver {
  let generation = 0
  const renew = (): void => {
    generation++
    onReady()
  }
  sentinel.on('ready', renew)
  sentinel.on('topology-change', ({ type }) => type === 'MASTER_CHANGE' && renew())
  sentinel.on('client-error', ({ type }) => type === 'MASTER' && generation++)
  return singleDriver(sentinel, {
    addedPrefix: '',
    hidesSockets: true,
    generation: () => generation,
    isReady: () => sentinel.isReady,
    send: (commands) => sendEach(commands, (command) => sentinel.sendCommand(false, command, PLAIN)),
    reconnect: () => sentinel.isReady && reopen(sentinel),
  })
}

/** For `createCluster()`. Uses its connections to the nodes, since its own routing cannot batch slots. */
export function nodeRedisClusterDriver(cluster: RedisClusterType, onReady: () => void): Driver {
  const connectionTo = oncePer((client: RedisClientType) => connectionOf(client, onReady))
  cluster.on('connect', onReady)
  return {
    keyPrefix: keyPrefixOf(cluster),
    slots: {
      ownerOf: (slot) => cluster.slots[slot]?.master.address,
      // With no key to route by, this goes to any node. Its MOVED makes the client read the map again.
      refresh: (key) => cluster.sendCommand(undefined, false, touch(key), PLAIN).catch(ignore),
    },
    wake: () => cluster.isOpen,
    connection(address = '') {
      const node = cluster.nodeByAddress.get(address)
      if (node && !node.client) Promise.resolve(cluster.nodeClient(node)).catch(ignore)
      return node?.client && connectionTo(node.client as RedisClientType)
    },
  }
}

function singleDriver(client: RedisClientType | RedisSentinelType, connection: Connection): Driver {
  return {
    keyPrefix: keyPrefixOf(client),
    slots: undefined,
    wake: () => client.isOpen || reopening.has(client),
    connection: () => connection,
  }
}

function connectionOf(client: RedisClientType, onReady: () => void): Connection {
  let generation = client.isReady ? 1 : 0
  let isGreeting = false
  client.on('connect', () => {
    isGreeting = true
  })
  // Unlike a listener for 'error', this one leaves it to the application whether errors are handled.
  client.on(errorMonitor, () => {
    isGreeting = false
  })
  client.on('ready', () => {
    generation++
    onReady()
  })
  return {
    addedPrefix: '',
    hidesSockets: false,
    generation: () => generation,
    isReady: () => client.isReady,
    send: (commands) => sendEach(commands, (command) => client.sendCommand(command, PLAIN)),
    reconnect() {
      // The application awaits the first connection, and between attempts the client is busy already.
      if (client.isOpen && generation > 0 && (client.isReady || isGreeting)) reopen(client)
    },
  }
}

/** node-redis writes the commands of one turn together. */
function sendEach(commands: Command[], send: (command: Command) => Promise<unknown>): Promise<unknown[]> {
  if (commands.length === 1) return send(commands[0] as Command).then(alone, alone)
  return Promise.all(commands.map((command) => send(command).catch(asReply)))
}

const reopening = new WeakSet<object>()

/** node-redis has no call to reconnect. It reports a failure to connect as an event too. */
async function reopen(client: RedisClientType | RedisSentinelType): Promise<void> {
  if (reopening.has(client)) return
  reopening.add(client)
  try {
    const wasConnecting = !client.isReady
    await client.destroy()
    if (wasConnecting) await endOfAttempt(client)
    await setImmediate()
    client.connect().catch(ignore)
  } catch {
    // The application has closed the client meanwhile.
  } finally {
    reopening.delete(client)
  }
}

/** In version 5 a broken-off attempt to connect goes on after its pause, unless the client is still closed. */
async function endOfAttempt(client: EventEmitter): Promise<void> {
  const done = new AbortController()
  const onPauseOver = (): void => done.abort()
  client.once('reconnecting', onPauseOver)
  await setTimeout(LONGEST_PAUSE, undefined, { signal: done.signal, ref: false }).catch(ignore)
  client.off('reconnecting', onPauseOver)
}

/**
 * `sendCommand` adds no prefix, so the store must. This is its one use of an undocumented name: a
 * Cluster or Sentinel client has no `options`, and to miss a prefix would split the record of proofs.
 */
function keyPrefixOf(client: object): string {
  const { options, _keyPrefix } = client as { options?: { keyPrefix?: unknown }; _keyPrefix?: unknown }
  return String(options?.keyPrefix ?? _keyPrefix ?? '')
}

const asReply = (error: unknown): unknown => error
const ignore = (): void => {}
