import type Provider from 'oidc-provider';
import type { AccessToken } from 'oidc-provider';
/**
 * Returns the id under which a token is stored. That is the token itself, except for a JWT from an EPOP
 * grant.
 */
export declare function recordIdOf(token: string): string;
/**
 * Saves an access token and returns its value. The provider stores nothing for a JWT, so this stores a record
 * under its hash. The JWT can then be introspected, revoked and exchanged like an opaque token.
 */
export declare function saveAccessToken(provider: Provider, token: AccessToken): Promise<string>;
