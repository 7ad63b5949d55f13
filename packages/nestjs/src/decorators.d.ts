import type { Rule } from '@epop/core';
import { type NestRequest } from './platform.ts';
/**
 * Adds a rule to a controller, a resolver or one of their methods. The rules of a method, its class and its base
 * classes all apply.
 *
 * @example
 * @Get() @Protect({ scope: 'orders:read' }) list(@Caller() auth: Auth) {}
 */
export declare function Protect<Request = NestRequest>(rule?: Rule<Request>): ClassDecorator & MethodDecorator;
/**
 * Opens a controller or a method to everyone, without checking any credential. Subclasses inherit it.
 *
 * @example
 * @Get('health') @Public() health() {}
 */
export declare function Public(): ClassDecorator & MethodDecorator;
/**
 * Passes the verified caller to a parameter. It is `undefined` under `@Public()`, and under `optional` when there
 * is no credential.
 *
 * @example
 * @Get('me') me(@Caller() auth: Auth) { return auth.payload }
 */
export declare function Caller(): ParameterDecorator;
