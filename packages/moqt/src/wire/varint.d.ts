/** An integer. A decoded one is a `bigint` only if it is too large for a `number`. */
export type Varint = number | bigint;
/** The encoding of integers of one length. The first byte starts with `prefix`, which is `prefixBits` long. */
export interface VarintEncoding {
    length: number;
    prefix: number;
    prefixBits: number;
}
/** Returns the encodings that a transport draft allows, shortest first. */
export declare function varintEncodingsOf(draft?: unknown): readonly VarintEncoding[];
export declare function readVarint(bytes: Uint8Array, start: number, encodings: readonly VarintEncoding[]): {
    value: Varint;
    end: number;
} | undefined;
export declare function writeVarint(value: Varint, name: string, encodings: readonly VarintEncoding[]): number[];
