import { backend } from '#crypto'
import { Refusal } from '../model/refusal.ts'
import type { AccessToken } from '../model/token.ts'
import { Cache } from '../util/cache.ts'
import { MEGABYTE } from '../util/memory-size.ts'
import { SingleFlight } from '../util/single-flight.ts'
import { claim, type ReplayPolicy } from './claim.ts'

type SingleUse = NonNullable<AccessToken['singleUse']>

/**
 * For each connection and store, the single-use tokens that the connection has claimed. A token that is evicted
 * is refused as a replay at its next use.
 */
const sessions = new WeakMap<
  object,
  Map<ReplayPolicy['replay'], { spent: Cache<true>; spending: SingleFlight<void> }>
>()

/** Claims a single-use token in the replay store. With a session, the token stays valid on that one connection. */
export async function spendToken(
  token: SingleUse,
  session: object | undefined,
  policy: ReplayPolicy,
): Promise<void> {
  if (!session) return spend(token, policy)
  const stores = sessions.get(session) ?? new Map()
  const state = stores.get(policy.replay) ?? {
    spent: new Cache(Number.POSITIVE_INFINITY, { maxBytes: MEGABYTE }),
    spending: new SingleFlight(),
  }
  sessions.set(session, stores.set(policy.replay, state))
  if (state.spent.get(token.id)) return
  // A client may send its next message before the first is answered.
  await state.spending.share(token.id, async () => {
    await spend(token, policy)
    state.spent.set(token.id, true, 1, policy.now(), token.expiresAt * 1000)
  })
}

/** The entry lasts until the token has expired on every instance. Its key is a stored format. */
async function spend({ id, issuedAt, expiresAt }: SingleUse, policy: ReplayPolicy): Promise<void> {
  const { clockSkew, now } = policy
  const ttl = (expiresAt + clockSkew) * 1000 - now()
  const isFirst = await claim(policy, `token:${await backend.sha256(id)}`, ttl, issuedAt * 1000)
  if (!isFirst) throw new Refusal('token_replayed')
  // If the token expired while we waited, so may the entry of an earlier use, and a replay would pass.
  if (!(now() < expiresAt * 1000)) throw new Refusal('token_expired')
}
