/** Something that we keep for each request, out of sight of the application and its logs. */
export interface Attachment<Owner extends object, Value> {
  get(owner: Owner): Value | undefined
  set(owner: Owner, value: Value): void
}

/** A subclass of this puts its private fields on the object that it is given. */
class Onto {
  constructor(owner: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is how the language adds a private field to an object.
    return owner
  }
}

/**
 * Works as a `WeakMap` does, by a private field on the owner. A value in a `WeakMap` that points back at its
 * request keeps the whole request from dying young, which added a fifth to a guard's cost in Express.
 */
export function attachment<Owner extends object, Value>(): Attachment<Owner, Value> {
  const sealed = new WeakMap<Owner, Value>()
  return class Holder extends Onto {
    #value: Value | undefined

    static get(owner: Owner): Value | undefined {
      return #value in Object(owner) ? (owner as Holder).#value : sealed.get(owner)
    }

    static set(owner: Owner, value: Value): void {
      if (#value in owner) (owner as Holder).#value = value
      else if (Object.isExtensible(owner)) new Holder(owner).#value = value
      else sealed.set(owner, value)
    }
  }
}
