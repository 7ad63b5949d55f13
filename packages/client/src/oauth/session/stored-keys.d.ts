/** Returns the external key that has this thumbprint. */
export type ExternalKeyLookup = (jkt: string) => CryptoKeyPair | undefined | Promise<CryptoKeyPair | undefined>;
export declare function exportSessionKey(keyPair: CryptoKeyPair): Promise<JsonWebKey>;
/** Reads the keys of one stored session: at `import`, and again whenever its lock is taken. */
export declare class SessionKeys {
    #private;
    constructor(given?: CryptoKeyPair | ExternalKeyLookup);
    /** Keeps an external key that the session uses, since one from `rotateKey` may be unknown to the lookup. */
    remember(keyPair: CryptoKeyPair | undefined): void;
    import(jwk: JsonWebKey): Promise<CryptoKeyPair>;
}
