import { Tag } from 'cbor-x/index-no-eval';
import { type LabelMap } from './type-checks.ts';
export { Tag };
/**
 * Decodes strictly. Pass a private copy: byte strings in the result are views of `bytes`, and cbor-x adds a
 * property to it.
 */
export declare function decodeInPlace(bytes: Uint8Array): unknown;
/** Decodes a map strictly. Its byte strings are copies, so that the token cannot be read through their buffers. */
export declare function decodeMap(bytes: Uint8Array, expected: string): LabelMap;
/** Encodes the argument called `name`. It throws a `TypeError` for a value that our own decoder would refuse. */
export declare function encode(value: unknown, name: string): Uint8Array<ArrayBuffer>;
/**
 * Encodes the parts that are to be signed. The result is a view of a shared buffer, so it must never reach user
 * code.
 */
export declare function encodeParts(parts: readonly (string | Uint8Array)[]): Uint8Array;
