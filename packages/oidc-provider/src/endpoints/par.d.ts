import type { Plugin } from '../options.ts';
/**
 * Adds envelopes to pushed authorization requests (EPOP §6.1.7). They are checked just before the request is
 * stored.
 */
export declare function addPar(plugin: Plugin): void;
