import type { Awaitable } from '@epop/core/internal/util';
import { type IssuerCheckOptions } from './policy.ts';
import { type Rejection } from './rejection.ts';
/** An envelope as your server received it, and the endpoint that received it. */
export interface EnvelopeRequest {
    envelope: unknown;
    /** The endpoint's public URL, from your settings and not from the request. */
    url: string;
    /** Default: `POST`. */
    method?: string;
}
/**
 * Returns your record of a token, if it is active and this client may use it. `jkt` is the key that it is
 * bound to.
 */
export type FindToken<Stored> = (token: string) => Awaitable<(Stored & {
    jkt?: string;
}) | undefined>;
/** The result of a check. On success, `jkt` is the thumbprint of the key to bind new tokens to. */
export type Verdict<Extra = unknown> = ({
    ok: true;
    jkt: string;
} & Extra) | Rejection;
/**
 * EPOP's checks for any authorization server. Bad input gives a `Rejection`; errors from your callbacks are
 * thrown.
 */
export interface IssuerChecks {
    /** The `epop_*` members of your discovery document. */
    metadata: Readonly<Record<string, unknown>>;
    /**
     * Verifies the envelope of a code exchange or a pushed authorization request. `accept` must check the code,
     * PKCE and any pushed key, or for a pushed request the client.
     */
    verifyDeclaration(request: EnvelopeRequest, accept: (jkt: string) => Awaitable<boolean>): Promise<Verdict>;
    /** Verifies an envelope and the token in it, for revocation and UserInfo. */
    verifyCredential<Stored>(request: EnvelopeRequest, find: FindToken<Stored>): Promise<Verdict<{
        stored: Stored;
    }>>;
    /**
     * Verifies a refresh token or an actor token in one envelope, or in the two envelopes of a key rotation. In
     * a rotation, `rotate` runs for only one request across all instances. It must invalidate the token and
     * store a new one that is bound to `jkt`. If it throws, a retry can rotate the token, provided that `find`
     * still returns it.
     */
    verifyChain<Stored>(request: EnvelopeRequest, find: FindToken<Stored>, rotate?: (stored: Stored, jkt: string) => Awaitable<Stored>): Promise<Verdict<{
        stored: Stored;
    }>>;
    /**
     * Verifies an envelope that came with `token_type_hint=epop_token`. `find` must return access tokens only.
     * The envelope is not recorded as used.
     */
    verifyIntrospection<Stored>(envelope: unknown, find: FindToken<Stored>): Promise<Verdict<{
        stored: Stored;
    }>>;
}
/**
 * Makes the checks that `enableEpop` uses, for an authorization server other than oidc-provider.
 *
 * @example
 * const checks = createIssuerChecks({ replay })
 * const verdict = await checks.verifyChain({ envelope: form.get('epop'), url }, findRefreshToken, rotate)
 */
export declare function createIssuerChecks(options?: IssuerCheckOptions): IssuerChecks;
