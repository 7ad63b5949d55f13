import type { RefreshToken } from 'oidc-provider';
import type { PresentedToken } from '../checks/envelopes.ts';
import type { GrantContext } from '../internals.ts';
/** Records a rotation that is about to delete `old`. The record expires in `ttl` milliseconds. */
export declare function savePendingRotation(ctx: GrantContext, old: RefreshToken, successorId: string, ttl: number): Promise<void>;
export declare function deletePendingRotation(ctx: GrantContext, old: RefreshToken): Promise<void>;
/** Records a finished rotation. A storage error is only reported, because the client needs the response. */
export declare function saveSuccessor(ctx: GrantContext, oldId: string, successor: RefreshToken): Promise<void>;
/** Returns the unused successor of the presented token, if a rotation to the sender's key has deleted it. */
export declare function findSuccessor(ctx: GrantContext, presented: PresentedToken): Promise<RefreshToken | undefined>;
/** Returns a recent rotation of the presented token to the sender's key, whether or not it has taken effect. */
export declare function findPendingRotation(ctx: GrantContext, presented: PresentedToken): Promise<{
    successor: RefreshToken;
    oldJkt: string | undefined;
} | undefined>;
