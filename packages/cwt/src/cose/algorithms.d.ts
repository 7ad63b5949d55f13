import type { Algorithm } from '@epop/core';
/** A COSE message with one recipient (RFC 9052). */
export type CoseType = 'Sign1' | 'Mac0' | 'Encrypt0';
/** An algorithm by its JOSE name, and its COSE id (RFC 9053, RFC 8230). */
export type CoseAlgorithm = {
    type: 'Sign1';
    name: Algorithm;
    id: number;
} | {
    type: 'Mac0';
    name: string;
    id: number;
    hashBits: 256 | 384 | 512;
    tagBytes: number;
} | {
    type: 'Encrypt0';
    name: string;
    id: number;
    keyBytes: number;
};
export declare const ALGORITHMS: readonly CoseAlgorithm[];
export declare const IV_BYTES = 12;
export declare function algorithmById(id: unknown): CoseAlgorithm | undefined;
export declare function algorithmByName(name: unknown): CoseAlgorithm | undefined;
