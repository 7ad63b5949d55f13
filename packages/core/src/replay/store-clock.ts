import type { ReplayStore } from './store.ts'

/** The clock that each store was given last. Several verifiers, with different clocks, may share a store. */
export const storeClocks: WeakMap<ReplayStore, () => number> = new WeakMap()

const warnedStores = new WeakSet<ReplayStore>()

/** `isHostClock` is false if `now` comes from the option of that name. */
export function giveClock(store: ReplayStore, now: () => number, isHostClock: boolean): void {
  if (store.useClock) {
    store.useClock(now)
    storeClocks.set(store, now)
  } else if (store.needsClockSkew && !isHostClock && !warnedStores.has(store)) {
    warnedStores.add(store)
    console.warn(
      'epop: the replay store has no useClock method, so its fence does not follow the "now" option, and a ' +
        'spent proof may pass after data loss. A store that wraps another must pass on useClock.',
    )
  }
}

/**
 * By how many milliseconds the store's clock is behind `now`. Such a store dates a data loss too early, so it
 * must be given times that are as much earlier.
 */
export function lagOfStore(store: ReplayStore, now: () => number): number {
  const clock = storeClocks.get(store) ?? now
  return clock === now ? 0 : Math.max(0, now() - clock())
}
