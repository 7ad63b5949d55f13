// Looks at the body of a Fetch `Request` without taking it.
import type { Awaitable } from '../model/awaitable.ts'
import { Refusal } from '../model/refusal.ts'
import { UsageError } from '../util/option.ts'
import { isUntouched, type NodeBody, peekNodeBody } from './node-body.ts'

/** @hono/node-server gives these requests no body, whatever the client sent. */
const METHODS_WITHOUT_BODY = ['GET', 'HEAD', 'TRACE']

const ALREADY_READ = 'epop: "bind.body" found the body already read; put the guard before what reads it'

/** Returns the whole body, or more than `limit` bytes of it. */
export function peekFetchBody(request: Request, limit: number): Awaitable<Uint8Array> {
  // This comes first: on @hono/node-server 1, even `bodyUsed` starts to read the stream.
  const stream = unreadStreamOf(request)
  return stream ? peekNodeBody(stream, limit) : readClone(request, limit)
}

/**
 * Returns the Node request behind a request of @hono/node-server. The symbol is not documented. Hono's
 * `c.env.incoming` is, but it stays the same when the application replaces the request, and with it the body.
 */
export function nodeRequestOf(request: object): object | undefined {
  const key = Object.getOwnPropertySymbols(request).find(({ description }) => description === 'incomingKey')
  return key && Reflect.get(request, key)
}

/**
 * Returns the Node request from which this request will take its body, if nothing has read it yet. A clone would
 * empty that stream, and add half to the request's CPU time.
 */
export function unreadStreamOf(request: { method?: string }): NodeBody | undefined {
  const stream = nodeRequestOf(request)
  if (!isUntouched(stream) || METHODS_WITHOUT_BODY.includes(String(request.method))) return undefined
  // Some hosts put the body in `rawBody`, which @hono/node-server prefers to the stream.
  return 'rawBody' in stream ? undefined : stream
}

async function readClone(request: Request, limit: number): Promise<Uint8Array> {
  const reader = cloneOf(request).body?.getReader()
  const chunks: Uint8Array[] = []
  let length = 0
  while (reader) {
    const { done, value } = await reader.read().catch(() => {
      throw new Refusal('body_incomplete')
    })
    if (done) break
    length += value.length
    if (length > limit) {
      // This settles only once the original is cancelled too, so it is not awaited.
      reader.cancel().catch(() => {})
      throw new Refusal('body_too_large', limit)
    }
    chunks.push(value)
  }
  const bytes = new Uint8Array(length)
  let at = 0
  for (const chunk of chunks) {
    bytes.set(chunk, at)
    at += chunk.length
  }
  return bytes
}

function cloneOf(request: Request): Request {
  if (request.bodyUsed) throw new UsageError(ALREADY_READ)
  try {
    return request.clone()
  } catch {
    // The body is locked. Asking `request.body` beforehand would make Bun and Deno build a stream for it.
    throw new UsageError(ALREADY_READ)
  }
}
