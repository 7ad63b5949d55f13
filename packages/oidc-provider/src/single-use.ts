// The handover, on the provider's storage.
import type Provider from 'oidc-provider'
import type { SingleUse } from './checks/handover.ts'
import type { SharedTurns } from './checks/turns.ts'
import { type Consumable, isStoredUnused } from './internals.ts'
import { notesOf, nowInSeconds } from './notes.ts'

/** Records whose handover has begun, so that their `consume` is the provider's own. */
export const inHandover: WeakSet<object> = new WeakSet()

/** One of the provider's records, for a handover that marks it as used. */
export function singleUseOf(
  record: Consumable,
  kind: SingleUse<unknown>['kind'],
): Omit<SingleUse<unknown>, 'replace'> {
  return {
    kind,
    value: record.jti,
    isLive: () => isStoredUnused(record),
    retire() {
      inHandover.add(record)
      return record.consume()
    },
  }
}

/** Lets a retry at any instance follow a handover that failed at another. */
export function sharedTurns(provider: Provider, now: () => number): SharedTurns {
  const notes = notesOf(provider, 'turn')
  return {
    async read(key) {
      const [id, until] = (await notes.read(key))?.text.split(' ') ?? []
      return id === undefined ? undefined : { id, until: Number(until) }
    },
    write: (key, { id, until }) =>
      notes.write(key, { text: `${id} ${until}`, exp: nowInSeconds() + Math.ceil((until - now()) / 1000) }),
  }
}
