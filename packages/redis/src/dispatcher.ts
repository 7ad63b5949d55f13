import type { Cluster, Redis } from 'ioredis'
import { type Claim, OpenClaims } from './claims.ts'
import type { Link } from './link.ts'
import type { Settings } from './options.ts'
import { replicaWaiter } from './replicas.ts'
import { type Router, wake } from './router.ts'

const RETRY_EVERY = 20

/** Makes the function that takes a claim to Redis and brings back its verdict. */
export function dispatcher(
  client: Redis | Cluster,
  router: Router,
  settings: Settings,
): (claim: Claim) => void {
  const { timeout, maxPending } = settings
  const open = new OpenClaims(timeout)
  const waitForReplicas = settings.wait > 0 ? replicaWaiter(settings.wait, timeout) : undefined
  // Made once: a flood of refusals should not pay for a stack trace each.
  const overloaded = new Error(`More than ${maxPending} claims are waiting for Redis`)
  const thisTurn: Claim[] = []
  const held: Claim[] = []

  /** Empties `queue`, with one write to each server. */
  function flush(queue: Claim[]): void {
    wake(client)
    const now = performance.now()
    for (const claim of queue.splice(0)) {
      if (!open.has(claim)) continue
      const link = router.linkTo(claim.slot, claim.askAt)
      if (link?.hasRoom(now, timeout, maxPending)) send(claim, link, now)
      else if (client.status === 'end') open.settle(claim, new Error('The Redis client is closed'))
      else hold(claim, undefined)
    }
  }

  function send(claim: Claim, link: Link, now: number): void {
    link.beginBatch(now)
    if (claim.askAt !== undefined) link.send('asking', [], () => {})
    const args = [claim.key, '1', 'NX', 'PX', String(Math.ceil(claim.ttl))]
    link.send('set', args, (reply) => onReply(claim, link, reply))
  }

  /** Keeps a claim that no server has run for another try, until its deadline. */
  function hold(claim: Claim, askAt: string | undefined): void {
    claim.askAt = askAt
    if (askAt === undefined) router.refresh()
    if (held.length >= maxPending) open.settle(claim, overloaded)
    else if (held.push(claim) === 1) setTimeout(flush, RETRY_EVERY, held)
  }

  function onReply(claim: Claim, link: Link, reply: unknown): void {
    if (reply instanceof Error) {
      onError(claim, reply)
    } else if (reply !== 'OK' && reply !== null) {
      open.settle(claim, new Error('Redis gave an unexpected reply to SET'))
    } else if (settings.fence && !passesFence(claim, link)) {
      open.settle(claim, new Error('Redis was restarted or replaced after the proof was issued'))
    } else if (reply === 'OK' && waitForReplicas) {
      waitForReplicas(link, (error) => open.settle(claim, error ?? true))
    } else {
      open.settle(claim, reply === 'OK')
    }
  }

  function passesFence(claim: Claim, { server }: Link): boolean {
    return server !== undefined && router.fence.admits(claim.slot, server, claim.issuedAt)
  }

  function onError(claim: Claim, error: Error): void {
    const [code, , address] = error.message.split(' ')
    if (client.isCluster && (code === 'MOVED' || code === 'ASK')) {
      hold(claim, code === 'ASK' ? address : undefined)
    } else {
      if (code === 'CLUSTERDOWN') router.refresh()
      open.settle(claim, error)
    }
  }

  return (claim) => {
    open.add(claim)
    // After the turn's I/O callbacks, so that the requests of all sockets share a write.
    if (thisTurn.push(claim) === 1) setImmediate(flush, thisTurn)
  }
}
