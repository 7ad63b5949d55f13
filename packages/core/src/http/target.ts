import { Refusal } from '../model/refusal.ts'
import { normalisePath, type Resource } from '../model/resource.ts'
import type { Target } from '../model/target.ts'
import { isDecodable, splitRequestTarget } from '../model/url.ts'
import type { HttpPolicy } from './policy.ts'
import { baseUrlsOf, requirePublicUrls, withoutPrefix } from './public-url.ts'
import { type HttpRequest, headerOf } from './request.ts'

const ABSOLUTE_WITH_PATH = /^https?:\/\/[^/?]+\//
const BARE_ORIGIN = /^https?:\/\/[^/?]+$/
const ESCAPED_BY_URL_PARSE = /["'<>\\^`{|}]/

/** Reads the URL and method that a proof must match. `native` is passed to the rule's functions. */
export function targetOf(request: HttpRequest, native: unknown, policy: HttpPolicy): Target {
  const { publicUrls, localPrefix, decodedPaths } = policy
  const bases = baseUrlsOf(request, requirePublicUrls(publicUrls))
  if (bases.length === 0) throw new Refusal('host_invalid', 'a host and port')
  const resources: Resource[] = []
  let query = ''
  for (const { origin, prefix } of bases) {
    const target = originalTargetOf(prefix, request)
    // Only the path and query count: the caller can write any host in an absolute target.
    const url =
      isRoutedAsWritten(target, request) && splitRequestTarget(decodedPaths ? escapeDecoded(target) : target)
    const path = url && withoutPrefix(normalisePath(url.path), normalisePath(localPrefix))
    if (!url || !path) continue
    query = url.query
    const base = origin + normalisePath(prefix)
    resources.push({ name: base + path, isHttp: true, query })
    // A proxy forwards both `/v1` and `/v1/` as `/`.
    if (prefix && path === '/') resources.push({ name: base, isHttp: true, query })
  }
  return {
    resources,
    query,
    method: request.method,
    header: (name) => headerOf(request, name),
    rawHeaders: request.rawHeaders,
    bodySource: request.bodySource ?? request,
    waitUntil: request.waitUntil,
    isUpgrade: isWebSocketHandshake(request),
    decodedPaths,
    request: native,
  }
}

/** The target as the client sent it, less a router's mount path if `publicUrl` ends with that path already. */
function originalTargetOf(prefix: string, { url = '', originalUrl, baseUrl }: HttpRequest): string {
  if (typeof originalUrl !== 'string') return url
  // Middleware may have rewritten `url`, so it only helps to find the mount path.
  const mount = baseUrl ?? (originalUrl.endsWith(url) ? originalUrl.slice(0, -url.length) : '')
  if (!mount.startsWith('/') || !prefix.endsWith(mount) || !originalUrl.startsWith(mount)) return originalUrl
  const rest = originalUrl.slice(mount.length)
  if (rest === '' || rest.startsWith('?')) return `/${rest}`
  return rest.startsWith('/') ? rest : originalUrl
}

/** Whether the frameworks read an absolute target as they read its path and query alone. */
function isRoutedAsWritten(target: string, { headers, rawHeaders }: HttpRequest): boolean {
  if (target.startsWith('/')) return true
  // Fastify needs a lower-case scheme and a path: 5.11 routes `http://host?x=/admin` to `/admin`.
  // An origin alone is safe in a request that the application wrote, since no router has seen that.
  if (!ABSOLUTE_WITH_PATH.test(target)) return !rawHeaders && BARE_ORIGIN.test(target)
  const isFetchRequest = typeof headers.get === 'function'
  // Express and Koa use `url.parse`, whose added escapes reach the handler if the text cannot be decoded.
  return isFetchRequest || !ESCAPED_BY_URL_PARSE.test(target) || isDecodable(target)
}

/** Escapes the spaces and non-ASCII characters that a gateway has decoded. */
export function escapeDecoded(target: string): string {
  // Express and Koa trim trailing white space before they route. Left unescaped, it is refused.
  if (/\s$/.test(target)) return target
  return target.replace(/^[^?]*/, (path) =>
    isDecodable(path) ? path.replace(/ |[^\0-\x7f]+/g, encodeURIComponent) : path,
  )
}

/** RFC 6455 §4.2.1. */
function isWebSocketHandshake(request: HttpRequest): boolean {
  return (
    headerOf(request, 'upgrade')?.toLowerCase() === 'websocket' &&
    request.method === 'GET' &&
    request.upgrade !== false &&
    /\bupgrade\b/i.test(headerOf(request, 'connection') ?? '') &&
    headerOf(request, 'sec-websocket-key') !== undefined
  )
}
