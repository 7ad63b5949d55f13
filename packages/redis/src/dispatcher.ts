import { type Claim, OpenClaims } from './claims.ts'
import type { Settings } from './options.ts'
import { replyTaker } from './replies.ts'
import type { Router } from './router.ts'

const RETRY_EVERY = 20
/** After this many claims that met no other, one is not kept waiting for company. */
const QUIET_AFTER = 8

/** Makes the function that takes a claim to Redis: in a batch with others, and again if need be. */
export function dispatcher(router: Router, settings: Settings): (claim: Claim) => void {
  const { timeout, maxPending } = settings
  const open = new OpenClaims(timeout)
  // Made once: a flood of refusals should not pay for a stack trace each.
  const overloaded = new Error(`More than ${maxPending} claims are waiting for Redis`)
  const takeReplies = replyTaker(router, settings, open, hold)
  const thisTurn: Claim[] = []
  const held: Claim[] = []
  let loneInARow = 0

  /** Empties `queue`, with one batch for each master. */
  function flush(queue: Claim[]): void {
    const isOpen = router.driver.wake()
    const batches = new Map<string | undefined, Claim[]>()
    for (const claim of queue.splice(0)) {
      if (!isOpen) open.settle(claim, new Error('The Redis client is closed'))
      if (!open.has(claim)) continue
      const address = router.addressOf(claim)
      const batch = batches.get(address)
      if (batch) batch.push(claim)
      else batches.set(address, [claim])
    }
    for (const [address, claims] of batches) send(claims, address)
  }

  function send(claims: Claim[], address: string | undefined): void {
    const shard = router.shardAt(address)
    const room = Math.max(0, shard?.link.room(maxPending) ?? 0)
    if (room < claims.length) {
      shard?.link.watch()
      for (const claim of claims.splice(room)) hold(claim, undefined)
    }
    if (!shard || claims.length === 0) return
    shard.spend(claims).then((replies) => takeReplies(claims, replies, shard, address))
  }

  /** Keeps a claim for another try, until its deadline. */
  function hold(claim: Claim, askAt: string | undefined): void {
    claim.askAt = askAt
    if (askAt === undefined) router.cluster?.refresh(claim.key)
    if (held.length >= maxPending) open.settle(claim, overloaded)
    else if (held.push(claim) === 1) setTimeout(flush, RETRY_EVERY, held)
  }

  return (claim) => {
    loneInARow = open.size === 0 ? loneInARow + 1 : 0
    open.add(claim)
    if (loneInARow > QUIET_AFTER && router.driver.wake()) send([claim], router.addressOf(claim))
    // After the turn's I/O callbacks, so that the requests of all sockets share a batch.
    else if (thisTurn.push(claim) === 1) setImmediate(flush, thisTurn)
  }
}
