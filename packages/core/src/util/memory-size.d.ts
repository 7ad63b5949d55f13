export declare const MEGABYTE: number;
/**
 * An upper estimate of the memory that parsed JSON holds, which can be 30 times the length of its text.
 * What functions and private fields hold is not counted.
 */
export declare function estimateBytes(root: unknown): number;
/** A copy of a string for a cache to keep. A substring would keep the whole string that it was cut from alive. */
export declare function copyString(text: string): string;
/**
 * A copy of an object literal that a cache may keep. Once many objects of one literal have lived long, V8 allocates
 * the rest in its old generation ("pretenuring"). Even those that a full cache rejects would then hold their keys'
 * native memory until a full collection, which can double the resident memory. V8 never pretenures a copy.
 */
export declare function avoidPretenuring<Value extends object>(literal: Value): Value;
/** The bytes of heap that long-lived objects may fill, or `Infinity` where the runtime does not tell. */
export declare function heapLimit(): number;
