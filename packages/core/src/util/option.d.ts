/** Throws the `TypeError` for a wrong option. */
export declare function wrong(name: string, problem: string): never;
/** Refuses anything but an object with known members, so that a misspelling cannot turn a check off. */
export declare function members<T>(value: T, name: string, known: readonly (keyof NonNullable<T>)[]): void;
/**
 * Checks an object as `members` does, and returns a plain copy that is safe to spread and to destructure.
 * Spreading the original would drop a class's methods and getters, and destructuring it would lose `this`.
 */
export declare function copy<T>(value: T, name: string, known: readonly (keyof NonNullable<T>)[]): T;
/** `Object.entries` for an object whose keys the user chooses. It includes a class's getters and numbered methods. */
export declare function entries(owner: object): [string, unknown][];
export declare function text(value: unknown, name: string): string;
export declare function flag(value: unknown, name: string): boolean;
export declare function seconds(value: unknown, name: string): number;
export declare function integer(value: unknown, name: string, least: number): number;
export declare function callback<T>(value: T, name: string): T;
export declare function oneOf<const T>(value: unknown, name: string, allowed: readonly T[]): T;
/** One value or a non-empty list of them, as a list without repeats. */
export declare function list<T>(value: unknown, name: string, check: (item: unknown, name: string) => T): T[];
export declare function listOf<const T>(value: unknown, name: string, allowed: readonly T[]): T[];
/** Applies a check unless the option was left out. */
export declare function optional<T>(value: unknown, name: string, check: (value: unknown, name: string) => T): T | undefined;
/** A mistake in the application that shows only at request time. It reaches the error handler. */
export declare class UsageError extends TypeError {
}
