/**
 * A copy of a literal that a cache may keep. Once a cache has kept many objects of one literal, V8 makes the rest
 * in its old generation, where even those that no cache takes hold on to their keys until a full collection.
 */
export function cacheable<Value extends object>(literal: Value): Value {
  return { ...literal }
}

/** A copy of a text that a cache may keep. A slice would keep all of the header that it was cut from. */
export function unsliced(text: string): string {
  return JSON.parse(JSON.stringify(text))
}
