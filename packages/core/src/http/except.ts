// The `except` member of a rule: the requests that a guard skips.

import {
  hasMethodOverride,
  matchesRoute,
  type RoutePattern,
  unambiguousPath,
} from '../model/route-pattern.ts'
import type { HttpPolicy } from './policy.ts'
import { withoutPrefix } from './public-url.ts'
import { type HttpRequest, headerOf } from './request.ts'
import { escapeDecoded } from './target.ts'

/** Whether one pattern covers both the path that the client sent and the path that the router now sees. */
export function isExcepted(
  patterns: readonly RoutePattern[],
  request: HttpRequest,
  { localPrefix, decodedPaths }: HttpPolicy,
): boolean {
  const { method, headers, url = '', originalUrl = url } = request
  const { mount = request.baseUrl, url: routedUrl = url, rawUrl } = request.routing?.() ?? {}
  // A Fetch `Request` always has an absolute URL, whatever the client sent.
  const pathOf = (target: string): string | undefined =>
    unambiguousPath(typeof headers.get === 'function' ? target.replace(/^https?:\/\/[^/?#\\]+/, '') : target)

  if (rawUrl !== undefined && unambiguousPath(rawUrl) === undefined) return false
  const sent = pathOf(decodedPaths ? escapeDecoded(originalUrl) : originalUrl)
  const belowMount = pathOf(escapeDecoded(routedUrl))
  if (sent === undefined || belowMount === undefined) return false
  // A router that is mounted at `/api` sees both `/api` and `/api/` as `/`.
  const routed = sent === mount && belowMount === '/' ? sent : (mount ?? '') + belowMount

  const sentPath = withoutPrefix(sent, localPrefix)
  if (sentPath === undefined) return false
  // The application may have removed the prefix already.
  const routedPath = withoutPrefix(routed, localPrefix) ?? routed
  return patterns.some(
    (pattern) =>
      matchesRoute(pattern, method, sentPath) &&
      matchesRoute(pattern, method, routedPath) &&
      (pattern.method === undefined || !hasMethodOverride(url, (name) => headerOf(request, name))),
  )
}
