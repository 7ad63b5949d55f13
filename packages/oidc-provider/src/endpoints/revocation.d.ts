import type { Plugin } from '../options.ts';
/**
 * Adds envelopes to revocation (EPOP §6.1.6). The provider still finds and revokes the token. A sender
 * without the token's key gets the same response as for an unknown token (RFC 7009 §2.2).
 */
export declare function addRevocation({ provider, policy, endpoint }: Plugin): void;
