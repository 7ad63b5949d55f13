import type { AccessToken, Adapter, AdapterPayload, AuthorizationCode, Client, Grant, KoaContextWithOIDC, RefreshToken, TokenEndpointGrantContext } from 'oidc-provider';
import Provider from 'oidc-provider';
import type * as grants from 'oidc-provider/lib/helpers/grants.js';
export type Context = KoaContextWithOIDC;
export type GrantContext = TokenEndpointGrantContext<Record<string, string | undefined>>;
export type GrantHandler = (ctx: GrantContext) => Promise<void>;
/** The code or refresh token from which new tokens are issued. oidc-provider calls it the grant source. */
export type Source = AuthorizationCode | RefreshToken;
/** The `allowedPolicy` setting of introspection and revocation. */
export type TokenPolicy = (ctx: Context, client: Client, token: AccessToken | RefreshToken) => Promise<boolean> | boolean;
/** Throws unless the provider is one that this file fits. Otherwise a patch could miss, and a check not run. */
export declare function checkSupported(provider: Provider): void;
export declare const checkPkce: (verifier?: string, challenge?: string, method?: string) => void;
export declare const revokeGrant: (ctx: Context, grantId: string | undefined) => Promise<void>;
type Helpers = typeof grants & {
    checkAttestBinding(ctx: Context, source: Source): Promise<void>;
    assertResourceAuthorization(token: AccessToken, grant: Grant, scopes: Set<string>): void;
    issueIdToken(provider: Provider, ctx: Context, source: Source, token: AccessToken, grant: Grant, scopes: Set<string>): Promise<string | undefined>;
};
/** Loads the grant helpers. Older versions lack them, so a static import would fail before the version check. */
export declare function loadHelpers(): Promise<Helpers>;
interface Configuration {
    responseTypes: string[];
    rotateRefreshToken: boolean | ((ctx: Context) => boolean | Promise<boolean>);
    features: Record<'dPoP' | 'resourceIndicators' | 'richAuthorizationRequests', {
        enabled: boolean;
    }>;
}
/** Returns the provider's configuration, with its defaults filled in. */
export declare function configurationOf(provider: Provider): Readonly<Configuration>;
export declare function publicKeysOf(provider: Provider): object[];
/** Returns the name of the route that will serve a request, for middleware that runs before the router. */
export declare function routeNameOf(provider: Provider, method: string, path: string): string | undefined;
/** Returns what `registerGrantType` was given for a grant type, if that is registered. */
export declare function findGrantType(provider: Provider, grantType: string): {
    handler: GrantHandler;
    parameters: string[];
    repeatable: string[];
} | undefined;
/** Replaces the handler of a grant type, if that is registered. */
export declare function wrapGrantHandler(provider: Provider, grantType: string, wrap: (handler: GrantHandler) => GrantHandler): void;
/** Replaces the `allowedPolicy` that the application configured for a feature. */
export declare function wrapTokenPolicy(provider: Provider, name: 'introspection' | 'revocation', wrap: (allowedPolicy: TokenPolicy) => TokenPolicy): void;
/** Adds a check of a parameter in authorization requests. It runs after any request object is unpacked. */
export declare function onParameter(provider: Provider, name: string, check: (ctx: Context, value: unknown) => void): void;
/** Changes the value that the provider's later steps see for a request parameter. The body stays as it was sent. */
export declare function setParameter({ oidc }: Context, name: string, value: string | string[]): void;
/** A code, refresh token or pushed request: a model that the provider marks as used. */
export interface Consumable {
    jti: string;
    adapter: Adapter;
    consume(): Promise<void>;
}
/** Whether storage holds this record and has not marked it as used. */
export declare function isStoredUnused(record: Consumable): Promise<boolean>;
/** Returns the adapter of a model, to read and write records without the model's own checks. */
export declare function adapterOf(provider: Provider, model: 'AccessToken' | 'RefreshToken' | 'ReplayDetection'): Adapter;
/** Records an id in the provider's own replay detection, and returns whether it is new. This is not atomic. */
export declare function isUniqueId(provider: Provider, issuer: string, jti: string, exp: number): Promise<boolean>;
/** Creates an unsaved access token. The constructor takes more fields than its type declares. */
export declare function newAccessToken(provider: Provider, fields: object): AccessToken;
/** Creates an unsaved refresh token. The constructor takes more fields than its type declares. */
export declare function newRefreshToken(provider: Provider, fields: object): RefreshToken;
/** Returns a random id, made as the provider makes one for this token. */
export declare function generateTokenId(token: AccessToken): string;
/** Returns the fields that the provider would store for this token if it were opaque. */
export declare function storedFieldsOf(provider: Provider, token: AccessToken): AdapterPayload;
/** Sets the lifetime of an unsaved token, in place of the provider's `ttl` setting. Both values are in seconds. */
export declare function setLifetime(token: AccessToken, expiresIn: number, exp: number): void;
/** Lets `typeOf` choose an access token's `token_type`. If it returns `undefined`, the provider chooses. */
export declare function overrideTokenType(provider: Provider, typeOf: (token: AccessToken) => string | undefined): void;
/** Calls `replacement` in place of a model's `consume` during a request. `consume` is the original method. */
export declare function wrapConsume(provider: Provider, model: string, replacement: (ctx: Context, record: Consumable, consume: () => Promise<void>) => Promise<void>): void;
/** Awaits `listener` before a request stores a pushed request. The provider copies its `dpopJkt` to the code. */
export declare function beforePushedRequestSave(provider: Provider, listener: (ctx: Context, request: {
    dpopJkt?: string | undefined;
}) => Promise<void>): void;
/** Lets `tokenOf` supply a request's access token. If it returns `undefined`, the provider reads the request. */
export declare function overrideRequestToken(provider: Provider, tokenOf: (ctx: Context) => string | undefined): void;
/** Awaits `check` whenever a route looks up an access token. If it throws, the route fails with that error. */
export declare function beforeTokenLookup(provider: Provider, check: (ctx: Context) => Promise<void>): void;
/** Calls `listener` as soon as the provider has found a request's client or access token. */
export declare function onEntity<Entity>(provider: Provider, name: 'Client' | 'AccessToken', listener: (ctx: Context, entity: Entity) => void): void;
export {};
