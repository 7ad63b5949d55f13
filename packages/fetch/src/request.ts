// How core reads a Fetch `Request`, with the members that Next.js and Bun add to it.
import type { HttpRequest } from '@epop/core'

interface HostRequest extends Request {
  /** Set by Next.js. `basePath` is empty unless the request's URL contains it. */
  nextUrl?: { basePath: string }
  /** Set by the `routes` of `Bun.serve`. */
  params?: Record<string, string>
}

/** The `ctx` of Workers, the `event` of Next.js middleware, and the like. */
export interface ExecutionContext {
  waitUntil(work: Promise<unknown>): void
}

const ORIGIN = /^https?:\/\/[^/]+/
/** A route parameter that does not survive the normalisation of a URL. */
const AMBIGUOUS_PARAMETER = /^\.\.?$|\\/

export function isExecutionContext(value: unknown): value is ExecutionContext {
  return typeof (value as Partial<ExecutionContext> | undefined)?.waitUntil === 'function'
}

export function readRequest(request: HostRequest, context: ExecutionContext | undefined): HttpRequest {
  const read: HttpRequest = {
    method: request.method,
    url: withoutBasePath(request),
    headers: request.headers,
    bodySource: request,
    waitUntil: context && ((work) => context.waitUntil(work)),
  }
  if (!('params' in Object.getPrototypeOf(request))) return read
  // Bun's `routes` match the path as it was sent, but `request.url` is normalised: `/admin/../health` reaches the
  // handler of `/admin/*` with the URL `/health`. An empty URL matches no proof, and an empty `rawUrl` no `except`.
  const isAmbiguous = Object.values(request.params ?? {}).some((value) => AMBIGUOUS_PARAMETER.test(value))
  return { ...read, url: isAmbiguous ? '' : read.url, routing: () => ({ rawUrl: '' }) }
}

/**
 * Next.js removes `basePath` from the URL for some handlers only, so we remove it for the rest. We ask Next.js
 * which case this is. Guessing from the path would let a proof for `/shop/orders` open `/shop/shop/orders`.
 */
function withoutBasePath({ url, nextUrl }: HostRequest): string {
  if (!nextUrl?.basePath) return url
  const origin = ORIGIN.exec(url)?.[0] ?? ''
  const rest = url.slice((origin + nextUrl.basePath).length)
  return origin + (rest.startsWith('/') ? rest : `/${rest}`)
}
