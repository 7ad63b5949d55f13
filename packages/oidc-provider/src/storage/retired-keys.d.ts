import type Provider from 'oidc-provider';
import type { AccessToken, Grant, RefreshToken } from 'oidc-provider';
import { type Context } from '../internals.ts';
/** A key within one grant. */
export interface GrantKey {
    grantId?: string | undefined;
    jkt?: string | undefined;
}
/** Call this before the rotation deletes `source`. The key is retired only once that token is gone. */
export declare function retireKey(provider: Provider, source: RefreshToken, grant: Grant, next: AccessToken): Promise<void>;
/** Ends a key's retirement. It applies when the key gets a refresh token, as in a rotation back to it. */
export declare function reinstateKey(provider: Provider, key: GrantKey): Promise<void>;
/** Returns the refresh token whose rotation retired this key, if the key is retired. */
export declare function retiredBy(provider: Provider, key: GrantKey): Promise<string | undefined>;
export declare function isRetired(provider: Provider, key: GrantKey): Promise<boolean>;
/**
 * Revokes the grant after a code or refresh token was used twice (RFC 9700 §4.14.2), unless the key is
 * retired.
 */
export declare function endSession(ctx: Context, key: GrantKey): Promise<void>;
