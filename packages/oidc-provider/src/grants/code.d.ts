import { type GrantContext } from '../internals.ts';
import type { Plugin } from '../options.ts';
export declare const CODE_PARAMETERS: readonly string[];
/** Handles EPOP's authorization code grant (EPOP §6.1.2). */
export declare function codeGrant(ctx: GrantContext, plugin: Plugin): Promise<void>;
