import type { Plugin } from '../options.ts';
/** Registers the grants in every posture, since a client that lists an unknown grant type is invalid. */
export declare function addGrants(plugin: Plugin): void;
