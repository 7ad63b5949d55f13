import type { AccessToken, TokenPresentation } from '../model/token.ts';
import { type JsonObject } from '../util/json.ts';
import type { TokenSettings } from './policy.ts';
/** Builds the token from verified claims, in any of the forms that providers use. */
export declare function toAccessToken(text: string, claims: JsonObject, { scopeClaims, expiryTolerance }: TokenSettings): AccessToken;
/**
 * Checks the audience. If the rule has a `resource`, `aud` must contain that instead of `audience`. An
 * `audienceClaim` other than `aud` is always checked.
 */
export declare function checkAudience(claims: JsonObject, settings: TokenSettings, resource: string | undefined): void;
/**
 * Whether a cached token, which was accepted for `resource`, also has the audience that a later request
 * needs.
 */
export declare function audienceAlsoAllows(claims: JsonObject, settings: TokenSettings, resource: string | undefined, later: TokenPresentation): boolean;
export declare function checkAudienceValue(received: unknown, audience: readonly string[]): void;
/** Checks `exp` and `nbf`. The issuer's clock may be ahead of ours, so `clockSkew` applies to `nbf`. */
export declare function checkLifetime({ expiresAt, expiryTolerance, notBefore }: AccessToken, now: number, clockSkew: number): void;
export declare function readTime(value: unknown, name: string): number | undefined;
/** The scopes in all of the named claims. Without names, those in `scope`, or else in `scp`. */
export declare function scopesOf(claims: JsonObject, names?: readonly string[]): string[];
