// Helpers that decide nothing.
export { printable } from '../events.ts'
export { messageOf } from '../refusal.ts'
export { Cache } from '../util/cache.ts'
export { isObject, isRecord, parseObject } from '../util/json.ts'
export type { Awaitable, JsonObject } from '../util/types.ts'
