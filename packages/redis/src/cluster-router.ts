import slotOf from 'cluster-key-slot'
import type { Cluster, Redis } from 'ioredis'
import { Fence } from './fence.ts'
import type { Link } from './link.ts'
import { links, type Router, wake } from './router.ts'

const SLOTS = 16384
const REFRESH_EVERY = 250

/**
 * Sends to the cluster's node connections directly. Its own routing would not say which server
 * answered, which the fence and `WAIT` must know, and would go on retrying past the deadline.
 * Safety does not rest on the slot map: a server refuses a key that is not its own.
 */
export function clusterRouter(cluster: Cluster): Router {
  const fence = new Fence(SLOTS)
  const linkOf = links(observeSlots)
  const watched = new WeakSet<Redis>()
  let nodes: Map<string, Redis> | undefined
  let refreshedAt = -Infinity
  let refreshIsDue = false

  function linkTo(slot: number, address = cluster.slots[slot]?.[0]): Link | undefined {
    if (cluster.status !== 'ready' || address === undefined) return undefined
    nodes ??= new Map(cluster.nodes().map((node) => [`${node.options.host}:${node.options.port}`, node]))
    const node = nodes.get(address)
    return node && connect(node)
  }

  function connect(node: Redis): Link | undefined {
    if (!watched.has(node)) {
      watched.add(node)
      node.on('ready', () => linkOf(node))
      wake(node)
    }
    return linkOf(node)
  }

  /** Fences all of a new master's slots at one moment, not each at its next claim. */
  function observeSlots(): void {
    for (let slot = 0; slot < SLOTS; slot++) {
      const server = linkTo(slot)?.server
      if (server !== undefined) fence.observe(slot, server)
    }
  }

  function inspectMasters(): void {
    nodes = undefined
    if (cluster.status !== 'ready') return
    for (const node of cluster.nodes('master')) connect(node)?.inspect()
    observeSlots()
  }

  function refresh(): void {
    if (refreshIsDue) return
    refreshIsDue = true
    setTimeout(refreshNow, Math.max(0, refreshedAt + REFRESH_EVERY - performance.now())).unref()
  }

  function refreshNow(): void {
    refreshIsDue = false
    refreshedAt = performance.now()
    if (cluster.status === 'ready') cluster.refreshSlotsCache()
  }

  cluster.on('ready', inspectMasters).on('refresh', inspectMasters)
  cluster.on('+node', () => {
    nodes = undefined
  })
  // ioredis drops a lost node and puts it back at the next refresh, so this repeats until the
  // node or its successor answers.
  cluster.on('-node', () => {
    nodes = undefined
    refresh()
  })
  inspectMasters()
  return { fence, slotOf, linkTo, refresh }
}
