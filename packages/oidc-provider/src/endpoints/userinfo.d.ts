import type { Plugin } from '../options.ts';
/**
 * Adds envelopes to UserInfo (EPOP §6.2.4). The envelope is verified first, and the provider's own route
 * responds.
 */
export declare function addUserInfo(plugin: Plugin): void;
