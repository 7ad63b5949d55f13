import type { Rule } from '@epop/core';
import type { Type } from '@nestjs/common';
export type Rules = readonly Rule<never>[];
type Access = 'public' | Rules;
/** The rules of a handler that has neither decorator: any verified caller may call it. */
export declare const DEFAULT_RULES: Rules;
/** Creates a decorator that adds `access` to what the class or method already has. */
export declare function accessDecorator(access: Access): ClassDecorator & MethodDecorator;
/** The rules of a method, its class and its base classes, outermost first. A `@Public` ends the search. */
export declare function rulesOf(handler: object, prototype: object): Rules;
/** Whether this function has `@Protect` or `@Public`. */
export declare const isDecorated: (method: object) => boolean;
/** Whether this function or class itself has `@Protect`. */
export declare const isProtected: (owner: object) => boolean;
/** Whether a method of this name was declared with `@Protect`, in this class or a base class. */
export declare const wasDeclaredProtected: (prototype: object, name: string) => boolean;
/** The handler functions that the start-up checks have seen. */
export declare const checkedHandlers: WeakSet<object>;
/** The rules of the function that Nest is about to call. Throws if they may have been lost since start-up. */
export declare function rulesOfCall(handler: {
    name: string;
}, owner: Type): Rules;
export {};
