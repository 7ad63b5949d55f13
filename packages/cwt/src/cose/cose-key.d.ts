import { type LabelMap } from '../cbor/type-checks.ts';
/** A JSON Web Key. To create or verify a message it needs an `alg`, and it is used only with that algorithm. */
export interface Jwk extends JsonWebKey {
    kid?: string;
}
/**
 * Converts a JWK to a COSE_Key, with its `kid`, its `alg` and any private members. The key's operations come from
 * `key_ops`, or else from `use`.
 *
 * @example
 * const coseKey = jwkToCoseKey({ kty: 'OKP', crv: 'Ed25519', x })
 */
export declare function jwkToCoseKey(jwk: Jwk): LabelMap;
/**
 * Computes a key's RFC 9679 thumbprint with SHA-256, as base64url. A token that is bound to the key has it in
 * `cnf.ckt`.
 *
 * @example
 * const ckt = await coseThumbprint(jwk)
 */
export declare function coseThumbprint(jwk: Jwk): Promise<string>;
/**
 * Converts a COSE_Key to a JWK, with any private members. Returns `undefined` if the key is malformed or has a
 * compressed point. A `kid` that is not UTF-8 text is left out.
 *
 * @example
 * const jwk = coseKeyToJwk(decoded.protectedHeader.get(4))
 */
export declare function coseKeyToJwk(key: unknown): Jwk | undefined;
