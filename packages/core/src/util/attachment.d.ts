/** A value that is stored with an object, such as a request, where the application and its logs cannot see it. */
export interface Attachment<Owner extends object, Value> {
    get(owner: Owner): Value | undefined;
    set(owner: Owner, value: Value): void;
}
/**
 * Works like a `WeakMap`, but uses a private field on the owner. A `WeakMap` value that refers to its request
 * makes the request survive minor garbage collections, which adds a fifth to a guard's cost in Express.
 */
export declare function attachment<Owner extends object, Value>(): Attachment<Owner, Value>;
