/** The longest token or proof, in bytes. */
export declare const MAX_BYTES = 8192;
export declare function checkSize(length: number): void;
/** Refuses anything but exactly one plain CBOR item. Returns whether that contains an 8-byte integer. */
export declare function validateCbor(bytes: Uint8Array): boolean;
