/**
 * Returns r and s with `width` bytes each, or `undefined` if the input is no sequence of two such integers.
 * The caller verifies the result, so this does not check that the encoding is canonical.
 */
export declare function derToRawSignature(der: Uint8Array, width: number): Uint8Array<ArrayBuffer> | undefined;
