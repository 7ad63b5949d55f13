import type { IssuerPolicy } from './policy.ts';
import { type TicketStore } from './retry-tickets.ts';
/** A code, refresh token or `request_uri` that can be used once, and the steps that use it. */
export interface SingleUseCredential<Result> {
    kind: 'refresh' | 'code' | 'request';
    value: string;
    /** Asks storage whether the credential is still unused. */
    isUnused(): Promise<boolean>;
    /** Stores the tokens that replace the credential. The attempt cannot succeed after `expiresAt`. */
    storeTokens(expiresAt: number): Promise<Result>;
    /** The last write, after which `isUnused` is false. Without it, `storeTokens` must make that write. */
    markUsed?(): Promise<void>;
    /** Cleans up after a failed attempt that left the credential unused. */
    rollBack?(): Promise<void>;
}
/** Uses a credential. It throws `token_replayed` if another request did; after other errors, a retry may work. */
export type UseOnce = <Result>(credential: SingleUseCredential<Result>) => Promise<Result>;
/**
 * Lets exactly one request, across all instances, use a code or replace a refresh token (EPOP §6.2.5.4). A
 * claim in the replay store picks that request. If it fails, it issues a ticket for one retry.
 */
export declare function createUseOnce(policy: IssuerPolicy, shared?: TicketStore): UseOnce;
/** Whether the error says that another request has used the credential. */
export declare function isAlreadyUsed(error: unknown): boolean;
