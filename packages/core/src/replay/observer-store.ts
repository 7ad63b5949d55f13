import { attachment } from '../util/attachment.ts'
import type { ReplayStore } from './store.ts'
import { storeClocks } from './store-clock.ts'

type Claims = Map<string, boolean | Promise<boolean>>

/** For each memory store, a second one for observers, so that their entries cannot fill the guards' store. */
export const storesForObservers: WeakMap<ReplayStore, ReplayStore> = new WeakMap()

const claimsByRequest = attachment<object, Map<ReplayStore, Claims>>()

/**
 * The replay store as the observers of one request see it. Their keys have a prefix, so they detect a replay
 * without spending a proof or a single-use token. They share each claim, so that the second does not take the
 * first for a replay.
 */
export function observerStore(store: ReplayStore, request: object): ReplayStore {
  const target = storesForObservers.get(store) ?? store
  const observer: ReplayStore = {
    needsClockSkew: store.needsClockSkew,
    claim(key, ...rest) {
      const stores = claimsByRequest.get(request) ?? new Map<ReplayStore, Claims>()
      const claims: Claims = stores.get(store) ?? new Map()
      claimsByRequest.set(request, stores.set(store, claims))
      const answer = claims.get(key) ?? target.claim(`observed:${key}`, ...rest)
      claims.set(key, answer)
      return answer
    },
  }
  const clock = storeClocks.get(store)
  if (clock) storeClocks.set(observer, clock)
  return observer
}
