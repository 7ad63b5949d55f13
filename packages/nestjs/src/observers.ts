// The metadata that `@Observe` stores.
import type { Rule } from '@epop/core'
import { option } from '@epop/core/internal/options'
import type { Type } from '@nestjs/common'
import type { NestRequest } from './platform.ts'
import type { Rules } from './rules.ts'

const OBSERVED_KEY = 'epop:observed'

const ownRules = (owner: object): Rules => Reflect.getOwnMetadata(OBSERVED_KEY, owner) ?? []

/**
 * Reports what `@Protect(rule)` would do as an `observed` event, and changes nothing. It runs after the handler's
 * `@Protect` rules, and also under `@Public()`.
 *
 * @example
 * @Get() @Public() @UseGuards(OldGuard) @Observe({ scope: 'orders:read' }) list() {}
 */
export function Observe<Request = NestRequest>(rule: Rule<Request> = {}): ClassDecorator & MethodDecorator {
  if (Object.hasOwn(rule ?? {}, 'constructor') || typeof rule === 'function')
    option.wrong('Observe', 'must be called: use @Observe(), not @Observe')
  return (target: object, key?: string | symbol, descriptor?: PropertyDescriptor): void => {
    const owner = key === undefined ? (target as Type).prototype : descriptor?.value
    if (!owner) option.wrong('@Observe', `cannot be on "${String(key)}": it is neither a class nor a method`)
    Reflect.defineMetadata(OBSERVED_KEY, [rule, ...ownRules(owner)], owner)
  }
}

/** The observed rules of a method, its class and its base classes, outermost first. */
export function observedRulesOf(handler: object, prototype: object): Rules {
  const rules = [...ownRules(handler)]
  for (let owner = prototype; owner; owner = Object.getPrototypeOf(owner)) rules.unshift(...ownRules(owner))
  return rules
}
