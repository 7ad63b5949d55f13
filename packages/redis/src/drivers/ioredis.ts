import type { Cluster, Redis } from 'ioredis'
import { alone, type Command, type Connection, type Driver, oncePer } from './driver.ts'

const FIND_LOST_NODE_AFTER = 250

/** For ioredis and iovalkey, standalone or with Sentinel. `onReady` is called for each new socket. */
export function ioredisDriver(client: Redis, onReady: () => void): Driver {
  const connection = connectionOf(
    client,
    onReady,
    () => typeof client.options.retryStrategy?.(1) === 'number',
  )
  return {
    keyPrefix: connection.addedPrefix,
    slots: undefined,
    wake: () => wake(client),
    connection: () => connection,
  }
}

/** Uses the Cluster's connections to its nodes, since its own routing cannot batch keys of several slots. */
export function ioredisClusterDriver(cluster: Cluster, onReady: () => void): Driver {
  const keyPrefix = String(cluster.options.keyPrefix ?? '')
  if (!keyPrefix.startsWith(String(cluster.options.redisOptions?.keyPrefix ?? ''))) {
    throw new TypeError('redisReplayStore: the Cluster\'s "keyPrefix" and that of its "redisOptions" differ')
  }
  const connectionTo = oncePer((node: Redis) => connectionOf(node, onReady, () => true))
  let nodes: Map<string, Redis> | undefined
  const forgetNodes = (): void => {
    nodes = undefined
  }
  const refresh = (): void => {
    if (cluster.status === 'ready') cluster.refreshSlotsCache()
  }
  cluster.on('+node', forgetNodes).on('-node', forgetNodes).on('ready', onReady).on('refresh', onReady)
  // ioredis drops a lost node and puts it back at the next refresh, so this repeats until the
  // node or its successor answers.
  const retry = setTimeout(refresh, FIND_LOST_NODE_AFTER).unref()
  cluster.on('-node', () => retry.refresh())

  return {
    keyPrefix,
    slots: { ownerOf: (slot) => cluster.slots[slot]?.[0], refresh },
    wake: () => wake(cluster),
    connection(address = '') {
      if (cluster.status !== 'ready') return undefined
      nodes ??= new Map(cluster.nodes().map((node) => [`${node.options.host}:${node.options.port}`, node]))
      const node = nodes.get(address)
      return node && wake(node) ? connectionTo(node) : undefined
    },
  }
}

/** `comesBack` says whether a closed socket is replaced. If not, to drop it would end the client for good. */
function connectionOf(client: Redis, onReady: () => void, comesBack: () => boolean): Connection {
  let generation = 0
  let { host, port } = client.options
  client.on('ready', () => {
    generation++
    onReady()
  })
  return {
    addedPrefix: String(client.options.keyPrefix ?? ''),
    hidesSockets: false,
    generation() {
      // When a server tells ioredis 6 to move, the new address is the only sign of the new socket.
      if (host !== client.options.host || port !== client.options.port) {
        ;({ host, port } = client.options)
        generation++
      }
      return generation
    },
    isReady: () => client.status === 'ready',
    send: (commands) => send(client, commands),
    reconnect() {
      if ((client.status === 'ready' || client.status === 'connect') && comesBack()) client.disconnect(true)
    },
  }
}

function send(client: Redis, commands: Command[]): Promise<unknown[]> {
  const [first] = commands
  // A pipeline costs more than a lone command, but auto-pipelining would hold that one back.
  if (first && commands.length === 1 && !client.options.enableAutoPipelining) {
    return client.call(...first).then(alone, alone)
  }
  return client
    .pipeline(commands)
    .exec()
    .then(
      (results) => (results ?? []).map(([error, reply]) => error ?? reply),
      (error) => commands.map(() => error),
    )
}

function wake(client: Redis | Cluster): boolean {
  // ioredis reports a failure to connect as an event too.
  if (client.status === 'wait') client.connect().catch(() => {})
  return client.status !== 'end'
}
