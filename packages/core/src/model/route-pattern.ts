// Matches requests against patterns such as `GET /health` and `/public/*`, for code that decides before a router does.
import { isDecodable } from './url.ts'

/** A parsed pattern. */
export interface RoutePattern {
  /** Unset if the pattern covers every method. */
  method: string | undefined
  /** The path without any final `/*`. It is empty for the pattern `/*`. */
  path: string
  /** Whether the pattern ends in `/*`, and so also covers everything below `path`. */
  isPrefix: boolean
}

/**
 * Whether a pattern covers a request. `path` must come from `unambiguousPath`. Letter case and a trailing slash
 * count, because some routers tell them apart. `GET` covers `HEAD`, which routers give to the same handler.
 */
export function matchesRoute(pattern: RoutePattern, method: string | undefined, path: string): boolean {
  const coversMethod =
    pattern.method === undefined ||
    pattern.method === method ||
    (pattern.method === 'GET' && method === 'HEAD')
  return coversMethod && (path === pattern.path || (pattern.isPrefix && path.startsWith(`${pattern.path}/`)))
}

// A path and perhaps a query, in visible ASCII and without a fragment. An absolute URL does not match.
const ORIGIN_FORM = /^\/[!"$-~]*$/
// Escapes of control characters, of `#%/;?\`, and of the characters that never need one: `-._~`, digits and letters.
const AMBIGUOUS_ESCAPE = /%([01].|2[35d-f]|3[\dbf]|4[^0]|5[\dacf]|6[^0]|7[\daef])/i
// Doubled slashes, backslashes, path parameters and dot segments. Windows ignores spaces after the dots.
const AMBIGUOUS_SEGMENT = /\/\/|[\\;]|\/\.(\.|%20)*(\/|$)/

/**
 * The path of a request target as it is written, or `undefined` if routers, proxies and file servers might
 * disagree on which path it is.
 */
export function unambiguousPath(target: string): string | undefined {
  if (!ORIGIN_FORM.test(target)) return undefined
  const [path = ''] = target.split('?', 1)
  return AMBIGUOUS_SEGMENT.test(path) || AMBIGUOUS_ESCAPE.test(path) || !isDecodable(path) ? undefined : path
}

const OVERRIDE_HEADERS = ['x-http-method-override', 'x-http-method', 'x-method-override']

/** Whether the request asks, in a header or in its query, to be routed under another method. */
export function hasMethodOverride(target: string, header: (name: string) => string | undefined): boolean {
  const query = /\?.*/.exec(target)?.[0]
  return (
    OVERRIDE_HEADERS.some((name) => header(name) !== undefined) || new URLSearchParams(query).has('_method')
  )
}
