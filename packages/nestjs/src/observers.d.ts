import type { Rule } from '@epop/core';
import type { NestRequest } from './platform.ts';
import type { Rules } from './rules.ts';
/**
 * Reports what `@Protect(rule)` would do as an `observed` event, and changes nothing. It runs after the handler's
 * `@Protect` rules, and also under `@Public()`.
 *
 * @example
 * @Get() @Public() @UseGuards(OldGuard) @Observe({ scope: 'orders:read' }) list() {}
 */
export declare function Observe<Request = NestRequest>(rule?: Rule<Request>): ClassDecorator & MethodDecorator;
/** The observed rules of a method, its class and its base classes, outermost first. */
export declare function observedRulesOf(handler: object, prototype: object): Rules;
