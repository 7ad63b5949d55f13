import type { Rule } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { applyDecorators, createParamDecorator, UseGuards } from '@nestjs/common'
import { EpopGuard, requireEpopGuard } from './guard.ts'
import { callers, type NestRequest, requestOf } from './platform.ts'
import { accessDecorator } from './rules.ts'

/**
 * Adds a rule to a controller or a method. Every rule that stands on a route applies.
 *
 * @example
 * @Get() @Protect({ scope: 'orders:read' }) list(@Caller() auth: Auth) {}
 */
export function Protect<Request = NestRequest>(rule: Rule<Request> = {}): ClassDecorator & MethodDecorator {
  // As a decorator itself, it would be given the class or its prototype, and mark nothing.
  if (Object.hasOwn(rule ?? {}, 'constructor') || typeof rule === 'function')
    option.wrong('Protect', 'must be called: use @Protect(), not @Protect')
  // The global guard applies the rule. Naming its class here stops an application without `EpopModule` from starting.
  return applyDecorators(accessDecorator([rule]), UseGuards(EpopGuard, requireEpopGuard))
}

/**
 * Opens a controller or a method to everyone. A credential is not looked at.
 *
 * @example
 * @Get('health') @Public() health() {}
 */
export function Public(): ClassDecorator & MethodDecorator {
  return accessDecorator('public')
}

/**
 * Gives a parameter the verified caller: `undefined` under `@Public()`, and under `optional` without a credential.
 *
 * @example
 * @Get('me') me(@Caller() auth: Auth) { return auth.payload }
 */
export function Caller(): ParameterDecorator {
  return createParamDecorator((_data, context) => callers.get(requestOf(context) as NestRequest))()
}
