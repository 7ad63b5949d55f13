/** Converts an ECDSA signature from the `r || s` form of JOSE and COSE to DER (RFC 3279 §2.2.3). */
export declare function toDer(signature: Uint8Array): Uint8Array;
