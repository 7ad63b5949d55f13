import { backend } from '#crypto'
import { Refusal } from '../model/refusal.ts'
import type { AccessToken } from '../model/token.ts'
import { SingleFlight } from '../util/single-flight.ts'
import { claim, type ReplayPolicy } from './claim.ts'

type SingleUse = NonNullable<AccessToken['singleUse']>

/** The tokens that each connection has spent at each store, for as long as the application holds it. */
const sessions = new WeakMap<
  object,
  Map<ReplayPolicy['replay'], { spent: Set<string>; spending: SingleFlight<void> }>
>()

/** Spends a single-use token. With a session, it stays good for that one connection. */
export async function spendToken(
  token: SingleUse,
  session: object | undefined,
  policy: ReplayPolicy,
): Promise<void> {
  if (!session) return spend(token, policy)
  const stores = sessions.get(session) ?? new Map()
  const held = stores.get(policy.replay) ?? { spent: new Set(), spending: new SingleFlight() }
  sessions.set(session, stores.set(policy.replay, held))
  if (held.spent.has(token.id)) return
  // A client may send its next message before the first is answered.
  await held.spending.share(token.id, async () => {
    await spend(token, policy)
    held.spent.add(token.id)
  })
}

/** The entry lasts until the token has expired on every instance. Its key is a stored format. */
async function spend(
  { id, issuedAt, expiresAt }: SingleUse,
  { replay, clockSkew, now }: ReplayPolicy,
): Promise<void> {
  const ttl = (expiresAt + clockSkew) * 1000 - now()
  const isFirst = await claim(
    replay,
    `token:${await backend.sha256(id)}`,
    ttl,
    issuedAt * 1000,
    clockSkew * 1000,
  )
  if (!isFirst) throw new Refusal('token_replayed')
  // An entry that lapsed while we waited would let a second use through.
  if (!(now() < expiresAt * 1000)) throw new Refusal('token_expired')
}
