import type { JWK } from 'jose';
/** Options for token introspection (RFC 7662). */
export interface IntrospectionOptions {
    clientId: string;
    clientSecret?: string;
    /** A private JWK, in place of `clientSecret`. */
    privateKey?: JWK;
    /** Default: `private_key_jwt` with a `privateKey`, else `client_secret_basic`. */
    authMethod?: 'client_secret_basic' | 'client_secret_post' | 'private_key_jwt';
    /** The `aud` of a `private_key_jwt` assertion. Default: the issuer. Okta wants the endpoint's URL. */
    assertionAudience?: string;
    /** Introspects JWTs too, so that a revoked one is refused. The response must contain the API's `aud`. */
    always?: boolean;
    /** Default: from the issuer's metadata. */
    endpoint?: string;
    /** What to send for EPOP. Default: the envelope if the issuer's metadata announces EPOP, else the token. */
    mode?: 'envelope' | 'token';
    /**
     * Tells whether an opaque token belongs to this issuer, for example by its prefix. Required with several
     * issuers.
     */
    owns?: (token: string) => boolean;
    /**
     * `false` introspects on every request. By default a response is cached until the request's proof expires.
     */
    cache?: boolean;
    /** Accepts a response without `aud`, even if it has no `token_type` or only OpenID Connect's own scopes. */
    allowUntyped?: boolean;
    /** The most introspection calls at once. Further requests get 503. Default: 128. */
    maxInFlight?: number;
}
/** Validates and copies the options. `parseClientAuth` validates the credentials. */
export declare function parseIntrospectionOptions(options: IntrospectionOptions, allowHttp: boolean): IntrospectionOptions;
