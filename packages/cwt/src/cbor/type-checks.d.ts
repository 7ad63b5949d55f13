/** A CBOR map whose keys are labels, such as a claim set or a header. */
export type LabelMap = Map<number | string, unknown>;
export declare const isBytes: (value: unknown) => value is Uint8Array;
export declare const isText: (value: unknown) => value is string;
export declare const isMap: (value: unknown) => value is LabelMap;
export declare const isUint: (value: unknown) => value is number;
/** Refuses input that lacks the expected shape. `expected` never quotes the input. */
export declare function malformed(expected: string): never;
/** Returns a value that is absent or passes `is`, and refuses any other. */
export declare function optional<T>(value: unknown, is: (value: unknown) => value is T, expected: string): T | undefined;
/** Returns a non-empty array whose items all pass `isItem`, and refuses anything else. */
export declare function listOf<T>(value: unknown, isItem: (item: unknown) => item is T, expected: string): T[];
/** Use this only for public values, because it does not run in constant time. */
export declare function isSameBytes(a: Uint8Array, b: Uint8Array): boolean;
