/** Whether the text looks like a key, even an unusable one. */
export declare function looksLikeKey(text: string): boolean;
/** Reads a private key: a JWK, a JWK Set with one key, or PEM in PKCS #8, PKCS #1 or SEC 1. */
export declare function readKeyPair(raw: string): Promise<CryptoKeyPair>;
