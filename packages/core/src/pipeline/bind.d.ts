import type { Proof } from '../model/proof.ts';
import type { RequestContext } from './request-state.ts';
/** Step 3: the proof lists every header that the rule binds, and every header that it lists matches. */
export declare function checkBoundHeaders({ hdr }: Proof, { rule: { bind }, target }: RequestContext): Promise<void>;
/** Compares the body with `Content-Digest`. Call it only for an authenticated request, after `checkBoundHeaders`. */
export declare function checkBoundBody({ target, policies: { hasTimedOut } }: RequestContext, limit: number): Promise<void>;
