// Core imports no framework, but `verifyRequest` may be given a framework's request and must judge it as that
// framework's guard does. So the guards and `verifyRequest` all read those objects here.
import { type HttpRequest, headerOf } from './request.ts'

type NodeRequest = Pick<HttpRequest, 'rawHeaders' | 'upgrade'>

/** The members that we read from Express's `req`, Koa's `ctx` or `ctx.request`, and Fastify's `request`. */
interface FrameworkRequest extends HttpRequest {
  protocol: string
  host?: string
  /** The mount prefix, from koa-mount. */
  mountPath?: string
  /** Node's own request, in Fastify. */
  raw?: NodeRequest
  /** Node's own request, in Koa. */
  req?: NodeRequest
  /** A function in Express only. */
  app?: { (): void; get(setting: string): unknown } | Record<string, unknown>
  socket?: { remoteAddress?: string }
}

/** Reads a request of Express, Koa or Fastify. Its URL is the one that the client sent, before any mount or rewrite. */
export function fromFramework(native: object): HttpRequest {
  const request = native as FrameworkRequest
  const node = [request, request.raw, request.req].find((candidate) => candidate?.rawHeaders)
  return {
    method: request.method,
    url: request.originalUrl,
    headers: request.headers,
    rawHeaders: node?.rawHeaders,
    upgrade: node?.upgrade,
    bodySource: node,
    view: () => ({ protocol: request.protocol, host: hostOf(request) }),
    routing: () => ({ mount: mountOf(request), url: request.url }),
  }
}

function mountOf({ baseUrl, mountPath, url, originalUrl }: FrameworkRequest): string | undefined {
  // koa-mount restores the URL when a request leaves a mounted app, but leaves `mountPath` set.
  return baseUrl ?? (url === originalUrl ? undefined : mountPath?.replace(/\/$/, ''))
}

/** Reads whatever the application passed to `verifyRequest` or `verifyKeyProof`. */
export function fromApplication(request: HttpRequest): HttpRequest {
  if (typeof request.originalUrl !== 'string' || !('protocol' in request)) return request
  const { url, originalUrl, baseUrl, waitUntil } = request
  const read = fromFramework(request)
  return { ...read, url, originalUrl, baseUrl, waitUntil, view: request.view ?? read.view }
}

/** The host and port, after the framework's proxy setting. */
function hostOf(request: FrameworkRequest): string | undefined {
  const isTrusted = typeof request.app === 'function' && request.app.get('trust proxy fn')
  if (typeof isTrusted !== 'function') return request.host
  // This is what `req.host` does in Express 5. In Express 4, `req.host` drops the port.
  const forwarded = headerOf(request, 'x-forwarded-host')
  if (forwarded && isTrusted(request.socket?.remoteAddress, 0)) return forwarded.split(',')[0]?.trim()
  return headerOf(request, 'host')
}
