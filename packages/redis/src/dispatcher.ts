import { ReplayFenceError } from '@epop/core'
import { type Claim, OpenClaims } from './claims.ts'
import { errorCode } from './commands.ts'
import type { Settings } from './options.ts'
import type { Router } from './router.ts'
import type { Shard } from './shard.ts'

const RETRY_EVERY = 20
/** After this many claims that met no other, one is not kept waiting for company. */
const QUIET_AFTER = 8

/** Makes the function that takes a claim to Redis and brings back its verdict. */
export function dispatcher(router: Router, settings: Settings): (claim: Claim) => void {
  const { timeout, maxPending } = settings
  const open = new OpenClaims(timeout)
  // Made once: a flood of refusals should not pay for a stack trace each.
  const overloaded = new Error(`More than ${maxPending} claims are waiting for Redis`)
  const fenced = new ReplayFenceError('Redis was flushed, restarted or replaced after the proof was issued')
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
    shard.spend(claims).then((replies) => {
      if (shard.link.isCurrent()) judge(claims, replies, shard)
      else judgeResent(claims, replies, router.shardAt(address))
    })
  }

  /** Keeps a claim for another try, until its deadline. */
  function hold(claim: Claim, askAt: string | undefined): void {
    claim.askAt = askAt
    if (askAt === undefined) router.cluster?.refresh(claim.key)
    if (held.length >= maxPending) open.settle(claim, overloaded)
    else if (held.push(claim) === 1) setTimeout(flush, RETRY_EVERY, held)
  }

  /** The client has sent the batch again on a new socket, so the server there must be known first. */
  async function judgeResent(claims: Claim[], replies: unknown[], shard: Shard | undefined): Promise<void> {
    for (const claim of claims) claim.wasSentBefore = true
    const isKnown = shard?.link.connection.isReady() && !(await shard.inspect()) && shard.link.isCurrent()
    if (shard && isKnown) judge(claims, replies, shard)
    else for (const claim of claims) hold(claim, undefined)
  }

  function judge(claims: Claim[], replies: unknown[], shard: Shard): void {
    for (let index = 0; index < claims.length; index++) onReply(claims[index] as Claim, replies[index], shard)
  }

  function onReply(claim: Claim, reply: unknown, shard: Shard): void {
    if (reply instanceof Error) {
      onError(claim, reply, shard)
    } else if (reply !== 'OK' && reply !== null) {
      open.settle(claim, new Error('Redis gave an unexpected reply to SET'))
    } else if (!router.admits(shard, claim)) {
      open.settle(claim, fenced)
    } else if (reply === null) {
      open.settle(
        claim,
        claim.wasSentBefore && new Error('The connection to Redis was replaced in mid-claim'),
      )
    } else {
      shard.fencing?.fence.noteEntry(claim.key, claim.deadline - timeout + claim.ttl)
      if (settings.wait === 0) open.settle(claim, true)
      else shard.waitForReplicas(claim, (error) => open.settle(claim, error ?? true))
    }
  }

  function onError(claim: Claim, error: Error, shard: Shard): void {
    const code = errorCode(error)
    if (code === undefined) {
      claim.wasSentBefore = true
      hold(claim, undefined)
    } else if (router.cluster && code === 'MOVED') {
      hold(claim, undefined)
    } else if (router.cluster && code === 'ASK') {
      if (router.admits(shard, claim)) hold(claim, error.message.split(' ')[2])
      else open.settle(claim, fenced)
    } else {
      // After a failover the same address may lead to the new master, but only on a new socket.
      if (code === 'READONLY') shard.link.drop()
      router.cluster?.refresh(claim.key)
      open.settle(claim, error)
    }
  }

  return (claim) => {
    loneInARow = open.size === 0 ? loneInARow + 1 : 0
    open.add(claim)
    if (loneInARow > QUIET_AFTER && router.driver.wake()) send([claim], router.addressOf(claim))
    // After the turn's I/O callbacks, so that the requests of all sockets share a batch.
    else if (thisTurn.push(claim) === 1) setImmediate(flush, thisTurn)
  }
}
