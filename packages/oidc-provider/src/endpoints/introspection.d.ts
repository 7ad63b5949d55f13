import type { Plugin } from '../options.ts';
/** Adds envelopes to introspection (EPOP §6.1.4). The provider still finds and describes the token. */
export declare function addIntrospection({ provider, policy }: Plugin): void;
