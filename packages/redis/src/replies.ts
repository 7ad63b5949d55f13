import { ReplayFenceError } from '@epop/core'
import type { Claim, OpenClaims } from './claims.ts'
import { errorCode } from './commands.ts'
import type { Settings } from './options.ts'
import type { Router } from './router.ts'
import type { Shard } from './shard.ts'

/** Makes the function that turns each reply of a batch into a verdict, or has `hold` try the claim again. */
export function replyTaker(
  router: Router,
  settings: Settings,
  open: OpenClaims,
  hold: (claim: Claim, askAt: string | undefined) => void,
): (claims: Claim[], replies: unknown[], shard: Shard, address: string | undefined) => void {
  // Made once: a flood of refusals should not pay for a stack trace each.
  const fenced = new ReplayFenceError('Redis was flushed, restarted or replaced after the proof was issued')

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
      shard.fencing?.fence.noteEntry(claim.key, claim.deadline - settings.timeout + claim.ttl)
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

  return (claims, replies, shard, address) => {
    if (shard.link.isCurrent()) judge(claims, replies, shard)
    else judgeResent(claims, replies, router.shardAt(address))
  }
}
