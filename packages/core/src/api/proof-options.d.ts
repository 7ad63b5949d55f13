import type { ProofPolicy } from '../proof/policy.ts';
import type { ReplayPolicy } from '../replay/claim.ts';
import type { ReplayStore } from '../replay/store.ts';
import type { ProofOptions } from './options.ts';
/** All that `ProofOptions` sets. An issuer uses it to run the proof and replay steps. */
export interface ProofAndReplayPolicy extends ProofPolicy, ReplayPolicy {
    cacheSize: number;
    /** The most memory for each of the two caches, unless the heap is too small for that. */
    cacheBytes: number;
}
export declare const PROOF_OPTIONS: readonly (keyof ProofOptions)[];
export declare function readProofPolicy(options: ProofOptions): ProofAndReplayPolicy;
/** Creates the in-memory replay store, and warns once where such a store cannot stop every replay. */
export declare function defaultStore(now: () => number): ReplayStore;
