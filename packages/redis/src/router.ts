import type { Redis } from 'ioredis'
import { Fence } from './fence.ts'
import { evictionWarning } from './info.ts'
import { Link } from './link.ts'
import { silentMasterWatch } from './sentinel.ts'

/** Finds the socket that a key belongs on, and keeps the fence in step with the servers. */
export interface Router {
  readonly fence: Fence
  slotOf(key: string): number
  /** The link to the slot's master, or to `address` if one is given, when it is connected. */
  linkTo(slot: number, address?: string): Link | undefined
  /** Tells the router that its idea of the servers may be out of date. */
  refresh(): void
}

/** For a standalone or Sentinel client, where ioredis itself finds the master. */
export function singleRouter(client: Redis): Router {
  const fence = new Fence(1)
  const linkOf = links(() => {
    const server = linkOf(client)?.server
    if (server !== undefined) fence.observe(0, server)
  })
  // Looking at once, not at the next claim, puts the fence as early as it can be.
  client.on('ready', () => linkOf(client))
  linkOf(client)
  const refresh = client.options.sentinels ? silentMasterWatch(client) : () => {}
  return { fence, slotOf: () => 0, linkTo: () => linkOf(client), refresh }
}

/** Makes a function that gives the link for a connection's present socket, if it is ready. */
export function links(onServerChange: () => void): (node: Redis) => Link | undefined {
  const bySocket = new WeakMap<object, Link>()
  const warnOfEviction = evictionWarning()
  return (node) => {
    // Nothing goes to the offline queue, which has no bound and no deadline.
    if (node.status !== 'ready' || !node.stream.writable) return undefined
    let link = bySocket.get(node.stream)
    if (!link) {
      link = new Link(node, (info, serverChanged) => {
        warnOfEviction(info)
        if (serverChanged) onServerChange()
      })
      bySocket.set(node.stream, link)
    }
    return link
  }
}

/** Starts a `lazyConnect` connection, as any command would. ioredis reports a failure as an event. */
export function wake(client: { status: string; connect(): Promise<unknown> }): void {
  if (client.status === 'wait') client.connect().catch(() => {})
}
