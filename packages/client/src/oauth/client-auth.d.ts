import * as oauth from 'oauth4webapi';
/** How the client authenticates. A public client sets none of these. */
export interface ClientAuthOptions {
    /** The secret for `client_secret_basic`. */
    clientSecret?: string;
    /** Another client authentication method, such as `PrivateKeyJwt(key)`. Use it instead of `clientSecret`. */
    clientAuth?: oauth.ClientAuth;
    /**
     * The `aud` claim of the assertion that `PrivateKeyJwt` or `ClientSecretJwt` signs. Default: the issuer.
     * A function receives the URL of the endpoint being called. Okta needs `(endpoint) => endpoint`.
     */
    assertionAudience?: string | ((endpoint: string) => string);
}
/** Returns the client authentication for a request to the endpoint with this URL. */
export type ClientAuthFor = (endpoint: string) => oauth.ClientAuth;
export declare function parseClientAuth(options: ClientAuthOptions): ClientAuthFor;
