export declare const ALGORITHMS: readonly ['EdDSA', 'Ed25519', 'Ed448', 'ES256', 'ES384', 'ES512', 'PS256', 'PS384', 'PS512', 'RS256', 'RS384', 'RS512'];
/** A signature algorithm. All are asymmetric (EPOP §3.1, RFC 9449 §4.2). */
export type Algorithm = (typeof ALGORITHMS)[number];
/** The curves that each algorithm works on. RSA algorithms are not listed. */
export declare const CURVES: Partial<Record<Algorithm, readonly string[]>>;
/** For the tokens of an issuer that has a `secret`, and never for a proof. */
export declare const HMAC_ALGORITHMS: readonly ['HS256', 'HS384', 'HS512'];
/** What an access token may be signed with. */
export type TokenAlgorithm = Algorithm | (typeof HMAC_ALGORITHMS)[number];
