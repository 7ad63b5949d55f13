/** Converts a PEM private key in PKCS #8, PKCS #1 or SEC 1 to a JWK without `alg`. */
export declare function jwkFromPem(text: string): Promise<JsonWebKey>;
