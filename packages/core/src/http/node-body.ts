// Looks at the body of a Node request without taking it. It imports nothing from Node, so it loads on any runtime.
import type { Awaitable } from '../model/awaitable.ts'
import { Refusal } from '../model/refusal.ts'
import { UsageError } from '../util/option.ts'

/** The members that we use of an `IncomingMessage`, an `Http2ServerRequest` or a test's stand-in for one. */
export interface NodeBody {
  aborted?: boolean
  destroyed: boolean
  readableDidRead: boolean
  readableEncoding: string | null
  readableEnded: boolean
  readableFlowing: boolean | null
  readableLength: number
  /**
   * This is not documented, and only this file uses it. The documented way to learn that an empty stream has ended
   * is to read it, which emits `end` before a parser listens: Koa's then fails, and Fastify's waits for ever.
   */
  _readableState?: { ended: boolean; dataEmitted: boolean }
  /** Only in HTTP/2. */
  stream?: { once(event: 'finish', listener: () => void): unknown; close(): void }
  /** `_httpMessage` is the response that is being sent. It is not documented, but nothing else leads to it. */
  socket?: { readableEnded?: boolean; _httpMessage?: NodeResponse | null }
  resume(): unknown
  read(size: number): Uint8Array | null
  unshift(bytes: Uint8Array): void
  listenerCount(event: string): number
  on(event: string, listener: () => void): unknown
  off(event: string, listener: (chunk: never) => void): unknown
  prependListener(event: string, listener: (chunk: never) => void): unknown
}

interface NodeResponse {
  req?: object
  once(event: 'finish', listener: () => void): unknown
}

/** The pipelined requests that wait behind each response. They share one listener, or Node would warn of a leak. */
const requestsBehind = new WeakMap<NodeResponse, NodeBody[]>()

/** In milliseconds. */
const LAST_FRAME_DELAY = 100

export const ALREADY_READ: string =
  'epop: "bind.body" found the body already read; put the guard before what reads it. ' +
  'In Express, Koa and Fastify, auth.hashBodies() before the body parser also works'

export function isNodeBody(source: object): source is NodeBody {
  return 'readableFlowing' in source
}

/** Whether the client has gone away. Node also destroys a stream that was read to its end. */
export function isAborted(stream: NodeBody): boolean {
  return stream.aborted === true || (stream.destroyed && !stream.readableEnded)
}

/** Whether the client has gone away, or has closed its side of the connection, before the body was read. */
export function isClosedBeforeRead(stream: NodeBody): boolean {
  return !stream.readableEnded && (isAborted(stream) || stream.socket?.readableEnded === true)
}

/** Whether something has read from the stream, or is about to. */
export function isTaken(stream: NodeBody): boolean {
  const hasReader = stream.readableFlowing === true || stream.listenerCount('readable') > 0
  return hasReader || stream.readableDidRead || stream.readableEnded
}

/** Returns the whole body, or its first `limit + 1` bytes. They stay in the stream's own buffer. */
export function peekNodeBody(stream: NodeBody, limit: number): Awaitable<Uint8Array> {
  if (isAborted(stream)) throw new Refusal('body_incomplete')
  // A `data` listener would get the bytes twice: when we read them, and when the application does.
  if (isTaken(stream) || stream.readableEncoding || stream.listenerCount('data') > 0)
    throw new UsageError(ALREADY_READ)
  discardAfterResponse(stream)
  // A small body has usually arrived by now.
  return peek(stream, limit + 1) ?? waitForBody(stream, limit + 1)
}

function waitForBody(stream: NodeBody, size: number): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    function settle(): void {
      // If something else has begun to read meanwhile, we would see only the rest of the body.
      if (stream.readableDidRead) reject(new UsageError(ALREADY_READ))
      // A server adds a `data` listener to drain the body, once a timeout has answered the request.
      else if (isAborted(stream) || stream.listenerCount('data') > 0) reject(new Refusal('body_incomplete'))
      else {
        const bytes = peek(stream, size)
        if (!bytes) return
        resolve(bytes)
      }
      stream.off('readable', settle)
      stream.off('close', settle)
    }
    stream.on('readable', settle)
    stream.on('close', settle)
  })
}

/**
 * For an observer: waits until `peekNodeBody` has no need to. It polls, because a `readable` listener changes how
 * the stream flows, and the request may go on to the application at any moment.
 */
export async function pollNodeBody(
  stream: NodeBody,
  limit: number,
  hasTimedOut: () => boolean,
): Promise<void> {
  discardAfterResponse(stream)
  while (!isTaken(stream) && !isAborted(stream) && !hasTimedOut()) {
    const isComplete = hasEnded(stream)
    if (stream.readableLength > limit) throw new Refusal('body_too_large', limit)
    if (isComplete || peek(stream, limit + 1)) return
    await new Promise((resolve) => setTimeout(resolve, 1))
  }
}

/**
 * Once the response is sent, Node discards a body that nobody has asked for. We have asked, so it no longer does:
 * the request would never close, and a long body would block its connection.
 */
function discardAfterResponse(request: NodeBody): void {
  const { stream } = request
  function discard(): void {
    if (isTaken(request)) return
    stream?.close()
    request.resume()
  }
  // The delay lets the last frame of an HTTP/2 response go out before the stream is reset.
  if (stream) return void stream.once('finish', () => setTimeout(discard, LAST_FRAME_DELAY).unref?.())
  const response = request.socket?._httpMessage
  if (response?.req === request) response.once('finish', discard)
  else if (response) waitBehind(response, request)
}

/** With pipelining, the response to an earlier request is sent first. */
function waitBehind(response: NodeResponse, request: NodeBody): void {
  const waiting = requestsBehind.get(response) ?? []
  waiting.push(request)
  if (waiting.length > 1) return
  requestsBehind.set(response, waiting)
  response.once('finish', () => waiting.forEach(discardAfterResponse))
}

function hasEnded(stream: NodeBody): boolean | undefined {
  const state = stream._readableState
  // Lambda adapters supply the whole body during the first read.
  if (!state?.ended) stream.read(0)
  return state?.ended
}

/** `read(size)` gives `null` until the stream has that many bytes or has ended, whatever `Content-Length` says. */
function peek(stream: NodeBody, size: number): Uint8Array | null {
  if (hasEnded(stream) && stream.readableLength === 0) return new Uint8Array()
  const bytes = stream.read(size)
  if (!bytes) return null
  // Bytes that are put back in the same tick keep the stream from emitting `end`.
  stream.unshift(bytes)
  // Otherwise `fetch` and `new Request` would refuse the stream as one that has been read.
  if (stream._readableState) stream._readableState.dataEmitted = false
  return bytes
}
