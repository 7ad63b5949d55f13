/** A JSON object whose members are yet to be checked. */
export type JsonObject = Record<string, unknown>;
/** Whether the value is an object, and neither null nor an array. */
export declare function isObject(value: unknown): value is JsonObject;
/** Whether the value is a string, and not the empty one. */
export declare function isText(value: unknown): value is string;
/** Whether the value is an ordinary object, and not a Map, a Date, a Promise or the like. */
export declare function isRecord(value: unknown): value is JsonObject;
/** Decodes UTF-8. Returns `undefined` for invalid bytes. */
export declare function textOf(bytes: Uint8Array | undefined): string | undefined;
/** Parses a JSON object. Returns `undefined` in place of the parser's error, which would quote the input. */
export declare function parseObject(json: Uint8Array | string | undefined): JsonObject | undefined;
/** Whether JSON text nests arrays and objects deeper than `maxDepth`. It costs far less than parsing such text. */
export declare function isNestedDeeperThan(json: string, maxDepth: number): boolean;
/** Freezes parsed JSON at every depth, so that no handler can change what a cache holds. */
export declare function deepFreeze<T extends object>(root: T): T;
/** Reads a claim by name or by dotted path. The exact name wins, because Auth0's custom claims are URLs. */
export declare function claimAt(claims: JsonObject, name: string): unknown;
