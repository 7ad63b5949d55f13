import type { Plugin } from '../options.ts';
/** Adds EPOP's metadata to both discovery documents (EPOP §8). Call it before the grants are registered. */
export declare function addDiscovery({ provider, policy }: Plugin): void;
