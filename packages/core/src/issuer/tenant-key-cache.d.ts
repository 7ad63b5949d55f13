/**
 * Caches the key sources of tenants. A forged token can name a new source, so a source counts as unverified
 * until it has verified a token. Only a few may be unverified at once, each for some seconds, which limits
 * the fetches that forged tokens can cause.
 */
export declare class TenantKeyCache<Source> {
    #private;
    constructor(now: () => number);
    /** Returns the source with this name, or creates it. Throws if too many are unverified. */
    getOrCreate(name: string, make: () => Source): Source;
    markVerified(name: string, source: Source): void;
}
