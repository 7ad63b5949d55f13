import { type ReplayPolicy } from './claim.ts';
/** Starts the key of a readiness probe. No proof's key has a colon. */
export declare const PROBE_PREFIX = "ready:";
/** Rejects unless the store would accept a proof that is made now. Only a write can show that. */
export declare function probeReplayStore(policy: ReplayPolicy): Promise<void>;
