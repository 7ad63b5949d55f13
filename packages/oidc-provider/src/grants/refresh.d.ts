import { type GrantContext } from '../internals.ts';
import type { Plugin } from '../options.ts';
export declare const REFRESH_PARAMETERS: readonly string[];
/** EPOP §6.1.3. Nothing is written until every envelope has passed and the sender has proved the token's key. */
export declare function refreshGrant(ctx: GrantContext, plugin: Plugin): Promise<void>;
