import type { Plugin } from '../options.ts';
/**
 * Makes the standard grants refuse codes and tokens that EPOP has bound, before they consume or revoke
 * anything.
 */
export declare function guardStandardGrants({ provider, policy }: Plugin): void;
