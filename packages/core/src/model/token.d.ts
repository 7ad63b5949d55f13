import type { Awaitable, WaitUntil } from './awaitable.ts';
import type { PublicJwk } from './key.ts';
import type { Actx } from './proof.ts';
/** An access token's claims, or the introspection response for an opaque token. */
export interface TokenPayload {
    readonly iss?: string;
    readonly sub?: string;
    readonly aud?: string | readonly string[];
    readonly exp?: number;
    readonly nbf?: number;
    readonly iat?: number;
    readonly [claim: string]: unknown;
}
/** How a request presents a token, and what its route demands of the token. */
export interface TokenPresentation {
    /** The thumbprint of the key that signed the proof. */
    jkt?: string;
    /** The envelope that the token came in, unless the issuer may find it too old. */
    envelope?: string;
    /** When the proof expires, in milliseconds. No introspection response is cached longer (EPOP §6.2.5.4). */
    freshUntil: number;
    /** The rule's `resource`, which the token's `aud` must contain in place of the verifier's `audience`. */
    resource?: string;
    /** The rule's `introspect`: the token must be introspected now, whatever is cached. */
    mustAsk?: boolean;
    /** Set for an observer, whose introspection calls must not affect a guard. */
    isObserver?: boolean;
    waitUntil?: WaitUntil;
}
/** An authentic access token of any format. Times are in seconds. */
export interface AccessToken {
    /** The token as it was sent. A binary token is encoded as base64url. */
    text: string;
    payload: TokenPayload;
    scopes: readonly string[];
    clientId: string | undefined;
    expiresAt: number | undefined;
    /**
     * For how long it is still accepted after `expiresAt`. A `singleUse` token must have none: an instance with a
     * smaller tolerance would record its use for too short a time.
     */
    expiryTolerance?: number;
    notBefore: number | undefined;
    /** Whether it has a `cnf` of any kind. */
    isBound: boolean;
    jkt: string | undefined;
    /** The `x5t#S256` of a token that is bound to a certificate, and to nothing else. */
    certificateHash?: string;
    /** For a format with more ways to name a key than `jkt`. It replaces that comparison. */
    isBoundTo?(key: {
        jwk: PublicJwk;
        jkt: string;
    }): Awaitable<boolean>;
    /** How far from now a proof's time may be, where the token says so. It only narrows the server's window. */
    proofWindow?: number;
    /** The issuer asks that DPoP proofs are not checked for replay. An envelope always is. */
    untrackedProofs?: boolean;
    /** Set on a token that is good for one request. */
    singleUse?: {
        id: string;
        issuedAt: number;
        expiresAt: number;
    };
    /**
     * Set on a token that may be cached. Tells whether verifying it again for this request would give the same
     * result.
     */
    isCurrent?(presentation: TokenPresentation): boolean;
    /** From this time, in milliseconds, `isCurrent` is false for good. The cache then frees the token. */
    cacheUntil?: number;
    /** The memory that `isCurrent` keeps alive besides the token's own members, which the cache must count. */
    extraBytes?: number;
    /** The hash that `ath` must equal, once computed. */
    hash?: string;
}
/** The request that a token's own restrictions, such as those of a CAT, must match. */
export interface TokenUse {
    /** In milliseconds. */
    now: number;
    /** The rule's `resource`, else the verifier's `audience`. */
    audience: readonly string[];
    /** Over HTTP. `urls` has one normalised URL for each `publicUrl`, and none for an unsafe request target. */
    http?: {
        urls: readonly string[];
        method: string;
        header(name: string): string | undefined;
    };
    actx: Actx | undefined;
    /** What the rule's functions receive: the framework's request, or the transport's context. */
    request: unknown;
}
/** An encoding of access tokens other than JWT. `@epop/cwt` provides one. */
export interface TokenFormat {
    /**
     * Verifies the token, including its issuer and audience. Returns `undefined` for a token of another format,
     * and throws a `Refusal` for a bad token in this format. Core does not cache the result.
     */
    verify(token: string | Uint8Array, use: TokenUse): Awaitable<AccessToken | undefined>;
}
/** An access token as it was presented. */
export type RawToken = string | Uint8Array;
