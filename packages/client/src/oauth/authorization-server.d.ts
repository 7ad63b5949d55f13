import type { Rctx } from '@epop/core';
import * as oauth from 'oauth4webapi';
import type { Send } from '../fetch/options.ts';
import type { ClientAuthFor } from './client-auth.ts';
import { type Endpoint, type Metadata } from './metadata.ts';
/** How tokens are obtained: with EPOP's grant types, or with the standard ones and a DPoP proof. */
export type Flow = 'EPOP' | 'DPoP';
export declare const FLOWS: readonly Flow[];
export interface AuthorizationServerSettings {
    url: URL;
    clientId: string;
    clientAuthFor: ClientAuthFor;
    allowHttp: boolean;
    send: Send;
    now: () => number;
}
/** The arguments that oauth4webapi's request functions take. */
export interface RequestArguments {
    as: Metadata;
    client: oauth.Client;
    clientAuth: oauth.ClientAuth;
    httpOptions: Required<Omit<oauth.HttpRequestOptions<string, URLSearchParams | undefined>, 'headers'>>;
}
/** The client's connection to its issuer. It caches the issuer's metadata, DPoP nonce and clock offset. */
export declare class AuthorizationServer {
    #private;
    readonly url: string;
    readonly clientId: string;
    constructor(settings: AuthorizationServerSettings);
    /** Returns the local time in milliseconds. */
    now(): number;
    /** Returns the issuer's metadata. A copy older than `maxAgeMs` is fetched again. */
    metadata(maxAgeMs?: number): Promise<Metadata>;
    /** Creates an envelope for this issuer. Call it inside the callback of `request`, so that a retry gets a new one. */
    createEnvelope(keyPair: CryptoKeyPair, claims: {
        ntk?: string;
        jkt?: string;
        rctx?: Rctx;
    }): Promise<string>;
    /**
     * Runs `send`, which makes one request and processes its response. With `dpopKey`, the request gets a DPoP proof.
     * It is retried once if it was rejected and the nonce, clock offset or cnonce seed turns out to be outdated.
     */
    request<Result>(endpoint: Endpoint, send: (args: RequestArguments) => Promise<Result>, dpopKey?: CryptoKeyPair): Promise<Result>;
}
