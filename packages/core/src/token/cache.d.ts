import type { AccessToken, RawToken, TokenPresentation } from '../model/token.ts';
import type { TokenPolicy } from './policy.ts';
/** The cached token with exactly this text, if verifying it again would give the same result. */
export declare function recallToken(raw: RawToken, presentation: TokenPresentation, { tokens }: TokenPolicy): AccessToken | undefined;
/** Caches the token of an accepted request, until it can no longer be used or has been idle for long. */
export declare function rememberToken(token: AccessToken, { tokens }: TokenPolicy, now: number): void;
/** The memory that a cached token holds. */
export declare function tokenBytes({ text, payload, scopes, extraBytes }: AccessToken): number;
