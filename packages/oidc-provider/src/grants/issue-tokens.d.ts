import { type AccessToken, type Grant } from 'oidc-provider';
import { type GrantContext, type Source } from '../internals.ts';
/** A verified code or refresh token, and what is to be issued from it. */
export interface Issuance {
    source: Source;
    grant: Grant;
    scopes: Set<string>;
    gty: string;
    jkt: string;
}
/**
 * Runs the provider's own checks of a code or refresh token: its expiry, grant, account and client
 * attestation.
 */
export declare function checkSource(ctx: GrantContext, source: Source): Promise<Grant>;
/**
 * Creates the access token with its resource and scope, or throws if those are not allowed. It stores
 * nothing.
 */
export declare function prepareAccessToken(ctx: GrantContext, issuance: Issuance): Promise<AccessToken>;
/**
 * Saves a refresh token. EPOP §4 binds it to the key for every client, whereas DPoP does so only for public
 * clients. Without `exp`, the provider's `ttl` setting applies.
 */
export declare function saveRefreshToken(ctx: GrantContext, { source, gty, jkt }: Issuance, accessToken: AccessToken, exp?: number): Promise<string>;
/** Saves the access token, signs the ID token, and returns the response's body. */
export declare function tokenResponse(ctx: GrantContext, { source, grant, scopes }: Issuance, token: AccessToken, refreshToken: string | undefined): Promise<object>;
