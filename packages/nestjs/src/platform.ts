// Uses only what Express 5 and Fastify 5 have in common, so that this package imports neither.

import type { Adapter, Auth, Framework } from '@epop/core'
import { type Attachment, attachment } from '@epop/core/internal/util'
import { fromFramework, hashWhileRead } from '@epop/core/internal/wire'
import type { ExecutionContext } from '@nestjs/common'
import type { AbstractHttpAdapter } from '@nestjs/core'

/**
 * The request members that a rule's functions receive on both platforms. For others, name the platform's own type:
 * `@Protect<Request>(…)`.
 */
export interface NestRequest {
  method: string
  originalUrl: string
  protocol: string
  host: string
  headers: Record<string, string | string[] | undefined>
  params: Record<string, string | undefined>
  /** The verified caller. It is unset under `@Public()`, and under `optional` when there is no credential. */
  auth?: Auth
}

interface NestResponse {
  writableEnded?: boolean
  /** Fastify keeps Node's response here. */
  raw?: { writableEnded: boolean }
  getHeader(name: string): unknown
}

/** The response of each request. It cannot be reached from a Fastify request or from a GraphQL context. */
const responses = attachment<NestRequest, NestResponse>()

/**
 * The verified caller of each request. `@Caller()` does not read `request.auth`, because other packages write that
 * too.
 */
export const callers: Attachment<NestRequest, Auth> = attachment()

export const nest: Framework<NestRequest> = {
  toRequest: fromFramework,
  responseHeader: (request, name) => responses.get(request)?.getHeader(name),
}

/** Returns the HTTP request of a handler's call. A gateway, a microservice or a subscription has none. */
export function requestOf(context: ExecutionContext): NestRequest | undefined {
  const type = context.getType<string>()
  if (type === 'http') return context.switchToHttp().getRequest()
  if (type !== 'graphql') return undefined
  // Apollo calls a reference resolver without the `args` argument, so its context comes one place earlier.
  const graphqlContext = context.getArgByIndex(context.getArgs().length === 3 ? 1 : 2)
  const { req, reply } = graphqlContext ?? {}
  // In @nestjs/mercurius 13, the federation driver does not set `req`. Over a WebSocket, `reply` is not the real
  // one, and its request is the handshake, whose credential would then serve for as long as the connection lasts.
  const request = req ?? (reply && responses.get(reply.request) === reply ? reply.request : undefined)
  return responses.get(request) && request
}

/** Whether the response to this request has been sent. */
export function isAnswered(request: NestRequest): boolean {
  const response = responses.get(request)
  return (response?.raw ?? response)?.writableEnded === true
}

/** Whether the request's connection has changed to another protocol, as after a WebSocket handshake. */
export function isUpgraded(request: NestRequest): boolean {
  return fromFramework(request).upgrade === true
}

export function setHeaders(http: AbstractHttpAdapter, request: NestRequest, headers: object): void {
  for (const [name, value] of Object.entries(headers)) http.setHeader(responses.get(request), name, value)
}

/**
 * Records each request's response and serves the metadata. It bypasses Nest's middleware, which would add the
 * global prefix.
 */
export function mount(http: AbstractHttpAdapter, adapter: Adapter<NestRequest>): void {
  const replyTo = adapter.metadata()
  function metadata(request: NestRequest, response: NestResponse, next: () => void): void {
    responses.set(request, response)
    const reply = replyTo(request)
    if (reply) {
      setHeaders(http, request, reply.headers)
      http.reply(response, reply.body, reply.status)
    } else next()
  }
  if (http.getType() === 'fastify') http.getInstance().addHook('onRequest', metadata)
  else http.use(metadata)
  hashBodies(http)
}

/** Nest parses a body before it runs any guard, so `bind.body` needs the body to be hashed as it is parsed. */
function hashBodies(http: AbstractHttpAdapter): void {
  function hashBody(
    request: NestRequest & { raw?: NestRequest },
    _response: unknown,
    next: () => void,
  ): void {
    hashWhileRead(request.raw ?? request)
    next()
  }
  if (http.getType() === 'fastify') return void http.getInstance().addHook('onRequest', hashBody)
  http.use(hashBody)
  // Express has no documented way to put middleware before the parsers that are already there. Adding it
  // earlier would create the router, and so ignore the application's routing settings.
  const stack: unknown[] | undefined = http.getInstance().router?.stack
  stack?.unshift(stack.pop())
}
