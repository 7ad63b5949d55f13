// The metadata that `@Protect` and `@Public` store, and how a handler's rules are found from it.
import type { Rule } from '@epop/core'
import { option } from '@epop/core/internal/options'
import type { Type } from '@nestjs/common'
import { MetadataScanner } from '@nestjs/core'

export type Rules = readonly Rule<never>[]
type Access = 'public' | Rules

const ACCESS_KEY = 'epop:mark'

/** The rules of a handler that has neither decorator: any verified caller may call it. */
export const DEFAULT_RULES: Rules = [{}]

const accessOf = (owner: object): Access | undefined => Reflect.getOwnMetadata(ACCESS_KEY, owner)

/** Creates a decorator that adds `access` to what the class or method already has. */
export function accessDecorator(access: Access): ClassDecorator & MethodDecorator {
  return (target: object, key?: string | symbol, descriptor?: PropertyDescriptor): void => {
    const isMethod = typeof target !== 'function' && typeof descriptor?.value === 'function'
    if (key !== undefined && !isMethod && access !== 'public')
      option.wrong('@Protect', `cannot be on "${String(key)}": Nest guards only classes and instance methods`)
    // Another decorator may have replaced the class with a Proxy, which shares its prototype but not its metadata.
    const owner = key === undefined ? (target as Type).prototype : target
    const earlier: Access | undefined =
      key === undefined
        ? (accessOf(owner) ?? accessOf(target))
        : Reflect.getOwnMetadata(ACCESS_KEY, owner, key)
    if (earlier && (earlier === 'public') !== (access === 'public'))
      option.wrong('@Public', 'and "@Protect" cannot be on the same class or method')
    // Decorators run from the bottom up.
    const combined = access === 'public' ? access : [...access, ...(earlier ?? [])]
    Reflect.defineMetadata(ACCESS_KEY, combined, owner, key as string)
    // Decorators that wrap a class or a method copy the metadata of this function. A guard reads it there too.
    const decorated = key === undefined ? target : descriptor?.value
    if (decorated) Reflect.defineMetadata(ACCESS_KEY, combined, decorated)
  }
}

/** The rules of a method, its class and its base classes, outermost first. A `@Public` ends the search. */
export function rulesOf(handler: object, prototype: object): Rules {
  const found = [accessOf(handler)]
  for (let owner = prototype; owner; owner = Object.getPrototypeOf(owner)) found.push(classAccessOf(owner))
  const rules: Rule<never>[] = []
  for (const access of found) {
    if (access === 'public') return rules
    rules.unshift(...(access ?? []))
  }
  return rules.length > 0 ? rules : DEFAULT_RULES
}

function classAccessOf(prototype: object): Access | undefined {
  const ownClass = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value
  return accessOf(prototype) ?? (typeof ownClass === 'function' ? accessOf(ownClass) : undefined)
}

/** Whether this function has `@Protect` or `@Public`. */
export const isDecorated = (method: object): boolean => accessOf(method) !== undefined

/** Whether this function or class itself has `@Protect`. */
export const isProtected = (owner: object): boolean => Array.isArray(accessOf(owner))

/** Whether a method of this name was declared with `@Protect`, in this class or a base class. */
export const wasDeclaredProtected = (prototype: object, name: string): boolean =>
  Array.isArray(Reflect.getMetadata(ACCESS_KEY, prototype, name))

/** The handler functions that the start-up checks have seen. */
export const checkedHandlers: WeakSet<object> = new WeakSet()

/** The rules of the function that Nest is about to call. Throws if they may have been lost since start-up. */
export function rulesOfCall(handler: { name: string }, owner: Type): Rules {
  // A wrapper that has copied its method's metadata has copied the rules with it.
  const isIntact = checkedHandlers.has(handler) || Reflect.getOwnMetadataKeys(handler).length > 0
  return rulesOf(isIntact ? handler : originalMethodOf(handler, owner), owner.prototype)
}

/**
 * Finds the method behind a function that has lost its metadata. A request-scoped class is constructed after
 * start-up, so only now can we see that it has bound or wrapped a method. Throws if a rule may have been lost.
 */
function originalMethodOf(handler: { name: string }, owner: Type): object {
  const { prototype } = owner
  const names = new MetadataScanner().getAllMethodNames(prototype)
  // `Function.prototype.bind` puts "bound " before the name of the function.
  const boundName = /^(?:bound )+(.+)/.exec(handler.name)?.[1]
  const [name, another] = names.filter((candidate) => prototype[candidate].name === boundName)
  if (name && !another) return prototype[name]
  if (!names.some((candidate) => wasDeclaredProtected(prototype, candidate))) return handler
  throw new TypeError(
    `epop: a method of "${owner.name}" was replaced, so its "@Protect" rule cannot be found`,
  )
}
