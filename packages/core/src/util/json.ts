/** A JSON object whose members are yet to be checked. */
export type JsonObject = Record<string, unknown>

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

/** Whether the value is an object, and neither null nor an array. */
export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Whether the value is a string, and not the empty one. */
export function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== ''
}

/** Whether the value keeps what it holds in members, as a Map, a Date or a Promise does not. */
export function isRecord(value: unknown): value is JsonObject {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** The text that these bytes spell, if they are UTF-8. */
export function textOf(bytes: Uint8Array | undefined): string | undefined {
  try {
    return bytes && utf8.decode(bytes)
  } catch {
    return undefined
  }
}

/** The object that this JSON spells. Drops the parser's error, which would quote the input. */
export function parseObject(json: Uint8Array | string | undefined): JsonObject | undefined {
  const text = typeof json === 'string' ? json : textOf(json)
  if (text === undefined) return undefined
  try {
    const value: unknown = JSON.parse(text)
    return isObject(value) ? value : undefined
  } catch {
    return undefined
  }
}

/** Freezes parsed JSON all the way down, so that no handler can change what a cache holds. */
export function deepFreeze<T extends object>(root: T): T {
  const pending: object[] = [root]
  for (let next = pending.pop(); next; next = pending.pop()) {
    for (const member of Object.values(Object.freeze(next))) {
      if (typeof member === 'object' && member !== null) pending.push(member)
    }
  }
  return root
}
