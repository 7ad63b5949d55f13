// What Express 5 and Fastify 5 have in common, so that this package imports neither.

import type { Adapter, Auth, Framework } from '@epop/core'
import { type Attachment, attachment } from '@epop/core/internal/util'
import { fromFramework } from '@epop/core/internal/wire'
import type { ExecutionContext } from '@nestjs/common'
import type { AbstractHttpAdapter } from '@nestjs/core'

/** What a rule's functions can rely on. For more, name the platform's own type: `@Protect<Request>(…)`. */
export interface NestRequest {
  method: string
  originalUrl: string
  protocol: string
  host: string
  headers: Record<string, string | string[] | undefined>
  params: Record<string, string | undefined>
  /** The verified caller. Unset under `@Public()`, and under `optional` without a credential. */
  auth?: Auth
}

interface NestResponse {
  writableEnded?: boolean
  /** Fastify keeps Node's response here. */
  raw?: { writableEnded: boolean }
  getHeader(name: string): unknown
}

/** Neither a Fastify request nor a GraphQL context leads to the response. */
const responses = attachment<NestRequest, NestResponse>()

/** Other packages write `request.auth` too, so `@Caller()` does not read it. */
export const callers: Attachment<NestRequest, Auth> = attachment()

export const nest: Framework<NestRequest> = {
  toRequest: fromFramework,
  responseHeader: (request, name) => responses.get(request)?.getHeader(name),
}

/** The HTTP request behind a handler's call. A gateway, a microservice or a subscription has none. */
export function requestOf(context: ExecutionContext): NestRequest | undefined {
  const type = context.getType<string>()
  if (type === 'http') return context.switchToHttp().getRequest()
  if (type !== 'graphql') return undefined
  // Apollo calls a reference resolver without the `args` argument, so its context comes one place earlier.
  const graphqlContext = context.getArgByIndex(context.getArgs().length === 3 ? 1 : 2)
  // In @nestjs/mercurius 13, the federation driver does not set `req`.
  const request = graphqlContext?.req ?? graphqlContext?.reply?.request
  return responses.get(request) && request
}

/** Whether the response to this request has been sent. */
export function isAnswered(request: NestRequest): boolean {
  const response = responses.get(request)
  return (response?.raw ?? response)?.writableEnded === true
}

export function setHeaders(http: AbstractHttpAdapter, request: NestRequest, headers: object): void {
  for (const [name, value] of Object.entries(headers)) http.setHeader(responses.get(request), name, value)
}

/** Notes each request's response, and serves the metadata. Nest's own middleware would get the global prefix. */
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
}
