import { type Algorithm } from '../model/algorithms.ts';
import type { Awaitable } from '../model/awaitable.ts';
import { type PublicJwk } from '../model/key.ts';
/** Refuses a JWK that is private (EPOP §11.11), malformed, too large, or not meant for `alg`. */
export declare function readPublicJwk(jwk: unknown, alg: Algorithm): PublicJwk;
/** The RFC 7638 thumbprint. */
export declare function thumbprint(jwk: PublicJwk): Awaitable<string>;
