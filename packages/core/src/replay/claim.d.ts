import type { ReplayStore } from './store.ts';
/** Where proofs are spent, and how long they stay fresh, in seconds. */
export interface ReplayPolicy {
    replay: ReplayStore;
    maxAge: number;
    clockSkew: number;
    now: () => number;
}
/**
 * Step 6. The entry outlives every moment at which any instance finds the proof fresh: the proof may
 * be `clockSkew` ahead of this instance, and another instance `clockSkew` behind.
 */
export declare function claimProof(jti: string, issuedAt: number, policy: ReplayPolicy, maxAge?: number): Promise<void>;
/** One call to the store. An error, a late answer or one that is no boolean is a refusal. */
export declare function claim({ replay: store, clockSkew, now }: ReplayPolicy, key: string, ttl: number, issuedAt: number): Promise<boolean>;
