import type { Auth } from '../model/auth.ts';
/** Throws a `Refusal` unless the application says that this caller is not revoked. */
export type RevocationCheck = (auth: Auth) => Promise<void>;
/** Wraps the `isRevoked` option. Only `false` passes, so that a missing `return` or a count admits nobody. */
export declare function createRevocationCheck(isRevoked: (auth: Auth) => unknown): RevocationCheck;
