import * as oauth from 'oauth4webapi';
import type { AuthorizationServer } from './authorization-server.ts';
import { type Metadata } from './metadata.ts';
import type { SessionState } from './session/state.ts';
/** Options for the client credentials grant. */
export interface ClientCredentialsOptions {
    /** The scopes to request, separated by spaces. */
    scope?: string;
    /** The API that the token is for (RFC 8707). */
    resource?: string;
    /** The key to bind the token to. Default: a new key. */
    keyPair?: CryptoKeyPair;
    /** Additional parameters of the token request, such as Auth0's `audience`. Each renewal sends them again. */
    parameters?: Readonly<Record<string, string>>;
}
/** Options for a token exchange. */
export interface ExchangeOptions {
    /** The access token to exchange. Default: the session's own. */
    subjectToken?: string;
    /** The scopes to request, separated by spaces. */
    scope?: string;
    /** The API that the new token is for (RFC 8707). */
    resource?: string;
    /** The key to bind the new token to. Another key needs an issuer that supports rotation. Default: the session's. */
    keyPair?: CryptoKeyPair;
}
/** The members of a session's state that are known before a token request. */
type StateWithoutToken = Omit<SessionState, 'accessToken' | 'obtainedAt'>;
export type FormParameters = Record<string, string | undefined>;
export declare const GRANT_TYPE_PREFIX = "urn:ietf:params:oauth:grant-type:";
export declare const NO_REFRESH_TOKEN = "epop: the session has no refresh token";
export declare const NO_ROTATION = "epop: the issuer does not announce key rotation";
/** EPOP has no client credentials grant (§6.1.8.1), so this one always uses DPoP. */
export declare function clientCredentialsGrant(server: AuthorizationServer, options: ClientCredentialsOptions, keyPair: CryptoKeyPair): Promise<SessionState>;
/**
 * Gets a new access token with the refresh token (EPOP §6.1.3), or by repeating the client credentials grant.
 * With `nextKey`, the request is a key rotation. `onSigned` is called when an envelope is ready to be sent.
 */
export declare function refreshGrant(server: AuthorizationServer, state: StateWithoutToken, nextKey?: CryptoKeyPair, onSigned?: () => void): Promise<SessionState>;
/** Performs a token exchange (EPOP §6.1.5), with the session's access token as the actor token. */
export declare function tokenExchangeGrant(server: AuthorizationServer, state: SessionState, options: ExchangeOptions): Promise<SessionState>;
/** Sends a token request, and returns `base` with the tokens from the response. `createForm` runs again for a retry. */
export declare function requestTokens(server: AuthorizationServer, base: StateWithoutToken, grantType: string, createForm: (as: Metadata) => Promise<FormParameters>, processResponse?: typeof oauth.processGenericTokenEndpointResponse): Promise<SessionState>;
export declare function omitEmpty(form: FormParameters): Record<string, string>;
export {};
