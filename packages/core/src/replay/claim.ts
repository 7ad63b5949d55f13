import { backend } from '#crypto'
import { REPLY_TIMEOUT } from '../model/limits.ts'
import { Refusal } from '../model/refusal.ts'
import { messageOf } from '../util/printable.ts'
import { resultWithin } from '../util/with-timeout.ts'
import type { ReplayStore } from './store.ts'
import { lagOfStore } from './store-clock.ts'

/** Where proofs are spent, and how long they stay fresh, in seconds. */
export interface ReplayPolicy {
  replay: ReplayStore
  maxAge: number
  clockSkew: number
  now: () => number
}

/**
 * Step 6. The entry outlives every moment at which any instance finds the proof fresh: the proof may
 * be `clockSkew` ahead of this instance, and another instance `clockSkew` behind.
 */
export async function claimProof(
  jti: string,
  issuedAt: number,
  policy: ReplayPolicy,
  maxAge: number = policy.maxAge,
): Promise<void> {
  const ttl = (Math.min(maxAge, policy.maxAge) + 2 * policy.clockSkew) * 1000
  // The key is a stored format: old and new instances on one store must agree on it.
  const isFirst = await claim(policy, await backend.sha256(jti), ttl, issuedAt)
  if (!isFirst) throw new Refusal('replayed', undefined, jti)
}

/** One call to the store. An error, a late answer or one that is no boolean is a refusal. */
export async function claim(
  { replay: store, clockSkew, now }: ReplayPolicy,
  key: string,
  ttl: number,
  issuedAt: number,
): Promise<boolean> {
  let verdict: unknown
  try {
    const wholeTtl = Math.max(1, Math.ceil(ttl))
    const time = issuedAt - lagOfStore(store, now)
    const answer = store.needsClockSkew
      ? store.claim(key, wholeTtl, time, clockSkew * 1000)
      : store.claim(key, wholeTtl, time)
    if (typeof answer === 'boolean') return answer
    // A store should keep a shorter deadline of its own. This one ensures that no request hangs.
    verdict = await resultWithin(REPLY_TIMEOUT, answer)
  } catch (error) {
    // By name, since the store may have loaded another copy of this package.
    const isFenced = error instanceof Error && error.name === 'ReplayFenceError'
    throw new Refusal(isFenced ? 'replay_fenced' : 'replay_store_unavailable', undefined, messageOf(error))
  }
  if (typeof verdict === 'boolean') return verdict
  throw new Refusal('replay_store_unavailable', `a boolean within ${REPLY_TIMEOUT} ms`, typeof verdict)
}
