import { type GrantContext } from '../internals.ts';
import type { Plugin } from '../options.ts';
export declare const EXCHANGE_PARAMETERS: readonly string[];
export declare function hasEpopActor({ oidc: { params } }: GrantContext): boolean;
/** Handles token exchange (EPOP §6.1.5, RFC 8693). A key rotation here affects only the new token. */
export declare function exchangeGrant(ctx: GrantContext, plugin: Plugin): Promise<void>;
