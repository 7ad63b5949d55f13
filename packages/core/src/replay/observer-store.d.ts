import type { ReplayStore } from './store.ts';
/** For each memory store, a second one for observers, so that their entries cannot fill the guards' store. */
export declare const storesForObservers: WeakMap<ReplayStore, ReplayStore>;
/**
 * The replay store as the observers of one request see it. Their keys have a prefix, so they detect a replay
 * without spending a proof or a single-use token. They share each claim, so that the second does not take the
 * first for a replay.
 */
export declare function observerStore(store: ReplayStore, request: object): ReplayStore;
