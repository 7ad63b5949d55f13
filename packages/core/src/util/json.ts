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

/** Whether the value is an ordinary object, and not a Map, a Date, a Promise or the like. */
export function isRecord(value: unknown): value is JsonObject {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** Decodes UTF-8. Returns `undefined` for invalid bytes. */
export function textOf(bytes: Uint8Array | undefined): string | undefined {
  try {
    return bytes && utf8.decode(bytes)
  } catch {
    return undefined
  }
}

/** Parses a JSON object. Returns `undefined` in place of the parser's error, which would quote the input. */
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

/** Whether JSON text nests arrays and objects deeper than `maxDepth`. It costs far less than parsing such text. */
export function isNestedDeeperThan(json: string, maxDepth: number): boolean {
  if (countUpTo(maxDepth + 1, '[', json) + countUpTo(maxDepth + 1, '{', json) <= maxDepth) return false
  let depth = 0
  let isInString = false
  for (let at = 0; at < json.length && depth <= maxDepth; at++) {
    const character = json[at]
    if (character === '"') isInString = !isInString
    else if (isInString) at += character === '\\' ? 1 : 0
    else if (character === '[' || character === '{') depth++
    else if (character === ']' || character === '}') depth--
  }
  return depth > maxDepth
}

function countUpTo(limit: number, character: string, text: string): number {
  let count = 0
  for (let at = text.indexOf(character); at >= 0 && count < limit; at = text.indexOf(character, at + 1))
    count++
  return count
}

/** Freezes parsed JSON at every depth, so that no handler can change what a cache holds. */
export function deepFreeze<T extends object>(root: T): T {
  const pending: object[] = [root]
  for (let next = pending.pop(); next; next = pending.pop()) {
    for (const member of Object.values(Object.freeze(next))) {
      if (typeof member === 'object' && member !== null) pending.push(member)
    }
  }
  return root
}

/** Reads a claim by name or by dotted path. The exact name wins, because Auth0's custom claims are URLs. */
export function claimAt(claims: JsonObject, name: string): unknown {
  const path = Object.hasOwn(claims, name) ? [name] : name.split('.')
  return path.reduce<unknown>(
    (value, member) => (isObject(value) && Object.hasOwn(value, member) ? value[member] : undefined),
    claims,
  )
}
