/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Returns `undefined` for binary data. */
export declare function decodeText(bytes: Uint8Array): string | undefined;
/** Removes what editors, mail and terminals add: indents, blank lines, comments and invisible characters. */
export declare function cleanPastedText(text: string): string;
export declare function unquote(text: string): string;
/**
 * Parses a JSON object whose lines may have been wrapped, even inside a string. Returns `undefined` for other
 * text.
 */
export declare function parseWrappedJson(text: string, name: string): Record<string, unknown> | undefined;
