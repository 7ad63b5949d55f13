import { type BindOptions, type Client } from '@epop/client';
import type { Scheme } from '@epop/core';
import type { JSONWebKeySet } from 'jose';
export { type ContractCase, type ContractOptions, replayStoreContract } from '@epop/core/internal/contract';
/** Options for `createTestIssuer`. */
export interface TestIssuerOptions {
    /** The `iss` claim of the tokens. Nothing is fetched from this URL. Default: `https://issuer.test`. */
    issuer?: string;
    /** The `aud` claim of the tokens. Default: `https://api.test`. */
    audience?: string;
    /** Returns the current time in milliseconds. Default: `Date.now`. */
    now?: () => number;
}
/** Describes the caller that a test token is issued to. */
export interface TestCaller {
    /** The token's scopes. Default: none. */
    scope?: string | readonly string[];
    /** Claims to add to the token. They override the default claims. */
    claims?: Record<string, unknown>;
    /** How the token is sent. With `Bearer`, the token is not bound to a key. Default: `EPOP`. */
    scheme?: Scheme;
    /** The key that the token is bound to. Default: the test issuer's `keyPair`. */
    keyPair?: CryptoKeyPair;
}
/** Describes the request that `headers` signs. */
export interface TestRequest {
    /** The envelope's `rctx.id`. */
    id?: string;
    /** What the proof covers, as in the route's rule. */
    bind?: BindOptions;
    /** The request's other headers. They are returned with the signed ones. */
    headers?: Record<string, string>;
    /** The exact body that the test sends, for `bind.body`. */
    body?: string | Uint8Array;
}
/** An in-process issuer that creates tokens and signed requests for tests. */
export interface TestIssuer {
    /** Spread these into `createAuth`, so that it trusts this issuer. */
    options: {
        issuer: string;
        audience: string;
        jwks: JSONWebKeySet;
    };
    /** The client key that tokens are bound to by default. */
    keyPair: CryptoKeyPair;
    /** Returns an access token that expires in one hour. */
    token(caller?: TestCaller): Promise<string>;
    /** Returns the headers for one request, for tools such as supertest. `url` must start with the API's `publicUrl`. */
    headers(method: string, url: string, caller?: TestCaller & TestRequest): Promise<Record<string, string>>;
    /** Returns a client whose `fetch` signs every request. */
    client(caller?: TestCaller & {
        scheme?: 'EPOP' | 'DPoP';
        bind?: BindOptions;
    }): Promise<Client>;
}
/**
 * Creates an in-process issuer, for tests only. Each one has a new signing key, which is never stored.
 *
 * @example
 * const issuer = await createTestIssuer()
 * const app = buildApp(createAuth({ ...issuer.options, strictTokens: true, publicUrl: 'http://localhost' }))
 * await app.request('/orders', { headers: await issuer.headers('GET', 'http://localhost/orders') })
 */
export declare function createTestIssuer(options?: TestIssuerOptions): Promise<TestIssuer>;
