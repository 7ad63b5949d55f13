import type Provider from 'oidc-provider';
import type { AccessToken, Grant, RefreshToken } from 'oidc-provider';
/** An active token of this provider, with its grant if it has one. */
export interface ActiveToken<Token> {
    token: Token;
    grant: Grant | undefined;
}
/** Finds an active access token, or throws. A token from the client credentials grant has no account. */
export declare function findActiveAccessToken(provider: Provider, value: string): Promise<ActiveToken<AccessToken>>;
export declare function findActiveRefreshToken(provider: Provider, value: string): Promise<ActiveToken<RefreshToken>>;
