import type { Rule } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { applyDecorators, createParamDecorator, UseGuards } from '@nestjs/common'
import { EpopGuard, requireEpopGuard } from './guard.ts'
import { callers, type NestRequest, requestOf } from './platform.ts'
import { accessDecorator } from './rules.ts'

/**
 * Adds a rule to a controller, a resolver or one of their methods. The rules of a method, its class and its base
 * classes all apply.
 *
 * @example
 * @Get() @Protect({ scope: 'orders:read' }) list(@Caller() auth: Auth) {}
 */
export function Protect<Request = NestRequest>(rule: Rule<Request> = {}): ClassDecorator & MethodDecorator {
  // Written without parentheses, `Protect` would receive the class or its prototype as the rule, and protect
  // nothing.
  if (Object.hasOwn(rule ?? {}, 'constructor') || typeof rule === 'function')
    option.wrong('Protect', 'must be called: use @Protect(), not @Protect')
  // The global guard applies the rule. Naming its class here stops an application without `EpopModule` from starting.
  return applyDecorators(accessDecorator([rule]), UseGuards(EpopGuard, requireEpopGuard))
}

/**
 * Opens a controller or a method to everyone, without checking any credential. Subclasses inherit it.
 *
 * @example
 * @Get('health') @Public() health() {}
 */
export function Public(): ClassDecorator & MethodDecorator {
  return accessDecorator('public')
}

/**
 * Passes the verified caller to a parameter. It is `undefined` under `@Public()`, and under `optional` when there
 * is no credential.
 *
 * @example
 * @Get('me') me(@Caller() auth: Auth) { return auth.payload }
 */
export function Caller(): ParameterDecorator {
  return createParamDecorator((_data, context) => callers.get(requestOf(context) as NestRequest))()
}
