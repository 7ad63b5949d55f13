// Reads the body of a Fetch `Request`, and leaves that `Request` readable.
import { Refusal } from '../model/refusal.ts'
import { UsageError } from '../util/option.ts'
import { ALREADY_READ, isTaken, type NodeBody, peekNodeBody } from './node-body.ts'

/** @hono/node-server reads the body from `rawBody` if that is set, and otherwise from the stream. */
type HonoNodeBody = NodeBody & { rawBody?: unknown }

/** @hono/node-server gives these requests no body, whatever the client sent. */
const METHODS_WITHOUT_BODY = ['GET', 'HEAD', 'TRACE']

/** Returns the whole body. One that is longer than `limit` is refused, and not read to its end. */
export async function peekFetchBody(request: Request, limit: number): Promise<Uint8Array> {
  const stream = pendingStreamOf(request)
  if (!stream || isPausedOrHasDataListener(stream)) return readClone(request, limit)
  const bytes = await peekNodeBody(stream, limit)
  if (bytes.length > limit) throw new Refusal('body_too_large', limit)
  if (bytes.length > 0) moveToRawBody(stream, bytes)
  return bytes
}

/** We cannot peek at such a stream. Nothing has read it yet, so a clone of the request still gets the whole body. */
function isPausedOrHasDataListener(stream: NodeBody): boolean {
  return !isTaken(stream) && (stream.readableFlowing === false || stream.listenerCount('data') > 0)
}

/** Gives the hashed bytes to the handler through `rawBody`, because Node drops a stream's bytes if the client leaves. */
function moveToRawBody(stream: HonoNodeBody, bytes: Uint8Array): void {
  // The bytes share their memory with other requests, and the handler may transfer it, so it gets a copy.
  const value = globalThis.Buffer.from(new Uint8Array(bytes).buffer)
  // It is not enumerable, so that a log of the request omits it.
  Object.defineProperty(stream, 'rawBody', { value, writable: true, configurable: true })
  // Over HTTP/2, the server cuts the response short unless the stream has been read to its end.
  stream.resume()
}

/**
 * Returns the Node request behind a request of @hono/node-server, through an undocumented symbol. The documented
 * `c.env.incoming` would give the wrong body once the application has replaced the request.
 */
export function nodeRequestOf(request: object): HonoNodeBody | undefined {
  return symbolProperty(request, 'incomingKey') as HonoNodeBody | undefined
}

/**
 * Returns the Node request from which @hono/node-server has yet to take this request's body. A clone would make
 * it build a real `Request`, which adds half to the CPU time, and empties the stream even for an observer.
 */
export function pendingStreamOf(request: { method?: string }): HonoNodeBody | undefined {
  const stream = nodeRequestOf(request)
  if (!stream || stream.rawBody || METHODS_WITHOUT_BODY.includes(String(request.method))) return undefined
  const hasRealRequest = symbolProperty(request, 'requestCache') !== undefined
  return hasRealRequest ? undefined : stream
}

function symbolProperty(owner: object, description: string): unknown {
  const key = Object.getOwnPropertySymbols(owner).find((symbol) => symbol.description === description)
  return key && Reflect.get(owner, key)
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
    // A stream that the application has decoded gives text, whose bytes are unknown.
    if (!ArrayBuffer.isView(value)) throw new UsageError(ALREADY_READ)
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
