// Helpers that decide nothing.

export type { Awaitable } from '../model/awaitable.ts'
export { type Attachment, attachment } from '../util/attachment.ts'
export { Cache } from '../util/cache.ts'
export { isObject, isRecord, type JsonObject, parseObject } from '../util/json.ts'
export { parseUrl } from '../util/parse-url.ts'
export { estimateBytes, MEGABYTE } from '../util/memory-size.ts'
export { messageOf, printable } from '../util/printable.ts'
export { SingleFlight } from '../util/single-flight.ts'
export { within } from '../util/within.ts'
