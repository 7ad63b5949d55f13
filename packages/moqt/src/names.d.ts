/** A namespace field or a track name, as bytes or as text that is encoded as UTF-8. */
export type Name = string | Uint8Array;
/** A string with one character for each byte, so that string methods compare bytes exactly. */
export type BinaryString = string & {
    readonly binary: unique symbol;
};
export declare const MAX_FIELDS = 32;
export declare const MAX_NAME_BYTES = 4096;
export declare const isName: (value: unknown) => value is Name;
export declare const bytesOf: (name: Name) => Uint8Array;
export declare function toBinary(name: Name): BinaryString;
export declare const fromBinary: (binary: string) => Uint8Array;
/** MOQT §1.5: letters, digits and `_` are kept, and any other byte becomes a dot and two hex digits. */
export declare function canonical(binary: BinaryString): string;
/**
 * Encodes a track name in the canonical form that `actx.tn` uses.
 *
 * @example
 * encodeTrackName('audio.opus') // 'audio.2eopus'
 */
export declare function encodeTrackName(name: Name): string;
/**
 * Encodes a namespace in the canonical form that `actx.tns` uses. No field may be empty.
 *
 * @example
 * encodeNamespace(['example.net', 'team2']) // 'example.2enet-team2'
 */
export declare function encodeNamespace(fields: readonly Name[]): string;
/**
 * Decodes a canonical track name to its bytes. Returns `undefined` if the text is not canonical.
 *
 * @example
 * decodeTrackName('.ff.01') // Uint8Array [255, 1]
 */
export declare function decodeTrackName(text: string): Uint8Array | undefined;
/**
 * Decodes a canonical namespace to its fields. Returns `undefined` if the text is not canonical.
 *
 * @example
 * decodeNamespace('.ff.01-.02') // [Uint8Array [255, 1], Uint8Array [2]]
 */
export declare function decodeNamespace(text: string): Uint8Array[] | undefined;
