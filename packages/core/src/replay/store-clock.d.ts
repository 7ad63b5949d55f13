import type { ReplayStore } from './store.ts';
/** The clock that each store was given last. Several verifiers, with different clocks, may share a store. */
export declare const storeClocks: WeakMap<ReplayStore, () => number>;
/** `isHostClock` is false if `now` comes from the option of that name. */
export declare function giveClock(store: ReplayStore, now: () => number, isHostClock: boolean): void;
/**
 * By how many milliseconds the store's clock is behind `now`. Such a store dates a data loss too early, so it
 * must be given times that are as much earlier.
 */
export declare function lagOfStore(store: ReplayStore, now: () => number): number;
