import type { Algorithm } from '../model/algorithms.ts';
import type { Awaitable, WaitUntil } from '../model/awaitable.ts';
import { type RefreshSettings } from './cached-document.ts';
import { type Fetch } from './fetch-json.ts';
import { SigningKey } from './signing-key.ts';
export interface KeySet extends ReadonlyArray<SigningKey> {
    /** A hash of the published set. A cached token holds this and not the set, so that an old set can be freed. */
    version: string;
}
/** Provides an issuer's signing keys. */
export interface KeyProvider {
    get(waitUntil?: WaitUntil): Awaitable<KeySet>;
    /** Fetches the keys again, unless the last fetch was too recent. */
    refresh(): Awaitable<KeySet>;
    /** Whether the set with this version is still the current one. */
    isCurrent(version: string): boolean;
    /** Records that the keys have verified a token, which keeps a tenant's keys cached. */
    markUsed?(): void;
}
export declare function fixedKeys(jwks: unknown, name: string): KeyProvider;
export declare function remoteKeys(locate: () => Awaitable<string>, send: Fetch, settings: RefreshSettings): KeyProvider;
/** The memory that a set of these JWKs holds, once its keys are imported. */
export declare function keySetBytes(jwks: readonly object[]): number;
/** The keys to try for a token's header. If the only key for the algorithm has no `kid`, it matches any. */
export declare function selectKeys(keySet: KeySet, alg: Algorithm, kid: string | undefined): SigningKey[];
/** Throws, and names the flaws, unless some key can verify a token of this issuer. */
export declare function requireUsableKey(keySet: KeySet, algorithms: readonly Algorithm[], iss: string): Promise<void>;
