// Helpers that decide nothing.

export type { Awaitable } from '../model/awaitable.ts'
export { Cache } from '../util/cache.ts'
export { isObject, isRecord, type JsonObject, parseObject } from '../util/json.ts'
export { messageOf, printable } from '../util/printable.ts'
