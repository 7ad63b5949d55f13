/** A value that is stored with an object, such as a request, where the application and its logs cannot see it. */
export interface Attachment<Owner extends object, Value> {
  get(owner: Owner): Value | undefined
  set(owner: Owner, value: Value): void
}

/** A subclass of this puts its private fields on the object that it is given. */
class ReturnsOwner {
  constructor(owner: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is how the language adds a private field to an object.
    return owner
  }
}

/**
 * Works like a `WeakMap`, but uses a private field on the owner. A `WeakMap` value that refers to its request
 * makes the request survive minor garbage collections, which adds a fifth to a guard's cost in Express.
 */
export function attachment<Owner extends object, Value>(): Attachment<Owner, Value> {
  const forFrozenOwners = new WeakMap<Owner, Value>()
  return class Holder extends ReturnsOwner {
    #value: Value | undefined

    static get(owner: Owner): Value | undefined {
      return #value in Object(owner) ? (owner as Holder).#value : forFrozenOwners.get(owner)
    }

    static set(owner: Owner, value: Value): void {
      if (#value in owner) (owner as Holder).#value = value
      else if (Object.isExtensible(owner)) new Holder(owner).#value = value
      else forFrozenOwners.set(owner, value)
    }
  }
}
