import type { JsonObject } from '../util/json.ts';
/** Converts one PEM public key or certificate to a JWK. Only a certificate's key is read, not its dates or chain. */
export declare function jwkFromPem(value: unknown, name: string): JsonObject;
/** The SubjectPublicKeyInfo of a DER certificate (RFC 5280 §4.1). Throws if there is none. */
export declare function findSpki(certificate: Uint8Array): Uint8Array<ArrayBuffer>;
