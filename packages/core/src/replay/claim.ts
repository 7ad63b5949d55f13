import { backend } from '#crypto'
import { REPLY_TIMEOUT } from '../model/limits.ts'
import { Refusal } from '../model/refusal.ts'
import type { AccessToken } from '../model/token.ts'
import { messageOf } from '../util/printable.ts'
import type { ReplayStore } from './store.ts'

/** Where proofs are spent, and how long they stay fresh, in seconds. */
export interface ReplayPolicy {
  replay: ReplayStore
  maxAge: number
  clockSkew: number
  now: () => number
}

// The keys made here are a stored format: old and new instances on one store must agree on them.

/**
 * Step 6. The entry outlives every moment at which any instance finds the proof fresh: the proof may
 * be `clockSkew` ahead of this instance, and another instance `clockSkew` behind.
 */
export async function claimProof(jti: string, issuedAt: number, policy: ReplayPolicy): Promise<void> {
  const ttl = (policy.maxAge + 2 * policy.clockSkew) * 1000
  const isFirst = await claim(policy.replay, await backend.sha256(jti), ttl, issuedAt)
  if (!isFirst) throw new Refusal('replayed', undefined, jti)
}

/** Marks a single-use token as spent, until it has expired on every instance. */
export async function spendToken(
  singleUse: NonNullable<AccessToken['singleUse']>,
  policy: ReplayPolicy,
): Promise<void> {
  const { id, issuedAt, expiresAt } = singleUse
  const ttl = (expiresAt + policy.clockSkew) * 1000 - policy.now()
  const isFirst = await claim(policy.replay, `token:${await backend.sha256(id)}`, ttl, issuedAt * 1000)
  if (!isFirst) throw new Refusal('token_replayed')
  // An entry that lapsed while we waited would let a second use through.
  if (!(policy.now() < expiresAt * 1000)) throw new Refusal('token_expired')
}

/** One call to the store. An error, a late answer or one that is no boolean is a refusal. */
export async function claim(
  store: ReplayStore,
  key: string,
  ttl: number,
  issuedAt: number,
): Promise<boolean> {
  let verdict: unknown
  try {
    const answer = store.claim(key, Math.max(1, Math.ceil(ttl)), issuedAt)
    verdict = typeof answer === 'boolean' ? answer : await withinDeadline(answer)
  } catch (error) {
    throw new Refusal('replay_store_unavailable', undefined, messageOf(error))
  }
  if (typeof verdict !== 'boolean') throw new Refusal('replay_store_unavailable', 'a boolean', typeof verdict)
  return verdict
}

/** A store should keep a shorter deadline of its own. This one ensures that no request hangs. */
function withinDeadline(answer: Promise<boolean>): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new Error(`the store took over ${REPLY_TIMEOUT} ms`)),
      REPLY_TIMEOUT,
    )
    Promise.resolve(answer)
      .then(resolve, reject)
      .then(() => clearTimeout(timer))
  })
}
