import type { Introspector } from '../issuer/introspector.ts';
import type { KeyProvider } from '../issuer/key-set.ts';
import type { TokenAlgorithm } from '../model/algorithms.ts';
import type { Awaitable } from '../model/awaitable.ts';
import type { AccessToken, TokenFormat } from '../model/token.ts';
import type { Cache } from '../util/cache.ts';
import type { RevocationCheck } from './revocation.ts';
import type { SharedSecret } from './secret.ts';
/** The settings by which one issuer's tokens are validated. */
export interface TokenSettings {
    audience: readonly string[];
    audienceClaim: string;
    scopeClaims: readonly string[] | undefined;
    rfc9068: boolean;
    /** In seconds. */
    expiryTolerance: number;
    algorithms: readonly TokenAlgorithm[];
    /** Called for a token that may be an ID or refresh token. Under `strictTokens` it throws a `Refusal`. */
    onAmbiguousToken(reason: 'token_type' | 'token_audience', expected: string): void;
}
/** An issuer whose tokens the API accepts. */
export interface TrustedIssuer extends TokenSettings {
    id: string;
    keys: KeyProvider | SharedSecret;
    introspector: Introspector | undefined;
    /** Rejects unless its keys can be loaded, and one of them is usable. */
    ready(): Promise<unknown>;
}
/** An issuer that `resolveIssuer` returned. */
export interface Tenant extends TrustedIssuer {
    /** Whether it may still be trusted without calling `resolveIssuer` again. */
    isCurrent(): boolean;
    /** When `isCurrent` turns false, in milliseconds. */
    trustedUntil: number;
    /** The memory that it holds, apart from fetched documents, which have a cache of their own. */
    bytes: number;
    /** Caches the tenant and its keys. Call it once they have verified a token. */
    markVerified(): void;
}
/** Everything that is needed to verify an access token. */
export interface TokenPolicy {
    /** The listed issuers, by `iss`. */
    issuers: ReadonlyMap<string, TrustedIssuer>;
    /** The listed issuers that have `introspection`. */
    introspecting: readonly TrustedIssuer[];
    findTenant: ((iss: unknown) => Awaitable<Tenant | undefined>) | undefined;
    formats: readonly TokenFormat[];
    /** The audience for `formats`. Each issuer has its own. */
    audience: readonly string[];
    decodeOpaqueNtk: boolean;
    requireAth: boolean;
    /** Whether `schemes` has Bearer. If not, that scheme carries certificate-bound tokens only. */
    acceptsUnbound: boolean;
    clientCertificate: ((request: unknown) => unknown) | undefined;
    /** Set if the verifier has `isRevoked`. */
    checkNotRevoked: RevocationCheck | undefined;
    clockSkew: number;
    now: () => number;
    /** Accepted tokens. */
    tokens: Cache<AccessToken>;
}
