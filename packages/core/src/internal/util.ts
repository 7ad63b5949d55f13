// General helpers that make no security decision.

export type { Awaitable } from '../model/awaitable.ts'
export { OBSERVER_TIMEOUT } from '../model/limits.ts'
export { type Attachment, attachment } from '../util/attachment.ts'
export { Cache } from '../util/cache.ts'
export { isObject, isRecord, type JsonObject, parseObject } from '../util/json.ts'
export { estimateBytes, MEGABYTE } from '../util/memory-size.ts'
export { messageOf, printable } from '../util/printable.ts'
export { noteWorkerEnv } from '../util/runtime.ts'
export { parseUrl } from '../util/secure-url.ts'
export { SingleFlight } from '../util/single-flight.ts'
export { withTimeout } from '../util/with-timeout.ts'
