import { type PublicJwk } from '@epop/core/internal/crypto';
import { type CoseAlgorithm } from './algorithms.ts';
import type { Jwk } from './cose-key.ts';
/** A JWK that has been validated for its algorithm. */
export type CheckedKey = {
    kid: Uint8Array | undefined;
} & ({
    algorithm: Extract<CoseAlgorithm, {
        type: 'Sign1';
    }>;
    jwk: PublicJwk;
} | {
    algorithm: Exclude<CoseAlgorithm, {
        type: 'Sign1';
    }>;
    secret: Uint8Array<ArrayBuffer>;
});
/** Validates a JWK that will create or verify messages. Throws a `TypeError` that names what is wrong. */
export declare function checkKey(jwk: Jwk, name: string, purpose: 'create' | 'verify'): CheckedKey;
