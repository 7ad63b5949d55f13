// What `@Protect` and `@Public` leave on a class or a method.
import type { Rule } from '@epop/core'
import { option } from '@epop/core/internal/options'

type Mark = 'public' | readonly Rule<never>[]

const MARK = 'epop:mark'

/** The rules of a handler that has no mark. */
export const ANY_CALLER: readonly Rule<never>[] = [{}]

const markOf = (owner: object): Mark | undefined => Reflect.getOwnMetadata(MARK, owner)

/** A decorator that adds `mark` to what the class or method has. */
export function marking(mark: Mark): ClassDecorator & MethodDecorator {
  return (target: object, key?: string | symbol, descriptor?: PropertyDescriptor): void => {
    const earlier: Mark | undefined = Reflect.getOwnMetadata(MARK, target, key as string)
    if (earlier && (earlier === 'public') !== (mark === 'public'))
      option.wrong('@Public', 'and "@Protect" cannot be on the same class or method')
    // Decorators run from the bottom up.
    const all = mark === 'public' ? mark : [...mark, ...(earlier ?? [])]
    Reflect.defineMetadata(MARK, all, target, key as string)
    // A guard is given the method, and not its name.
    if (descriptor) Reflect.defineMetadata(MARK, all, descriptor.value)
  }
}

/** The rules of a method, its class and the classes above, outermost first, as far up as a `@Public`. */
export function rulesOf(handler: object, controller: object): readonly Rule<never>[] {
  const owners = [handler]
  for (let owner = controller; owner; owner = Object.getPrototypeOf(owner)) owners.push(owner)
  const rules: Rule<never>[] = []
  for (const mark of owners.map(markOf)) {
    if (mark === 'public') return rules
    rules.unshift(...(mark ?? []))
  }
  return rules.length > 0 ? rules : ANY_CALLER
}

/** Throws if a protected method was wrapped, bound or overridden, which would drop its rules in silence. */
export function checkMarkKept(instance: object, name: string): void {
  if (Array.isArray(Reflect.getMetadata(MARK, instance, name)) && !markOf(Reflect.get(instance, name))) {
    option.wrong(
      `${instance.constructor.name}.${name}`,
      'was replaced after "@Protect" marked it: put "@Protect" on the method that Nest calls, above any wrapper',
    )
  }
}
