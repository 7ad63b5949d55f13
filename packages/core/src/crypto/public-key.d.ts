import type { Algorithm } from '../model/algorithms.ts';
import type { Awaitable } from '../model/awaitable.ts';
import type { PublicJwk, PublicKey } from '../model/key.ts';
import type { Tuning } from './backend.ts';
/** Imports a key that gives the same verdicts on every runtime. Throws if the JWK is not a valid key. */
export declare function importPublicKey(jwk: PublicJwk, alg: Algorithm, tuning: Tuning): Awaitable<PublicKey>;
