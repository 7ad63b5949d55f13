// Chooses the routes that a request must pass.
import type { Auth, ObservingAdapter, Result, Rule } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { matchesRoute, parseRoutePattern, type RoutePattern, unambiguousPath } from '@epop/core/internal/wire'
import type { ForwardedRequest } from './forwarded.ts'

/** A public route has neither a guard nor an observer. */
export interface Route {
  /** The pattern as it is written, for the metrics. */
  name: string
  pattern: RoutePattern
  /** The pattern with its path folded by `foldPath`. */
  folded: RoutePattern
  /** Whether the rule has a `resource`, which the guards after it would inherit. */
  hasResource: boolean
  guard?: (request: ForwardedRequest) => Promise<Result<Auth | undefined>>
  observer?: (request: ForwardedRequest) => Promise<void>
}

export const ROUTE_MEMBERS: readonly string[] = ['match', 'public', 'observe']

export function parseRoute(
  entry: object,
  earlier: readonly Route[],
  adapter: ObservingAdapter<ForwardedRequest>,
  localPrefix: string,
): Route {
  const { match, public: isPublic, observe, ...members } = entry as Record<string, unknown>
  const rule = members as Rule<ForwardedRequest>
  const written = parseRoutePattern(option.text(match, 'match'), 'match')
  const pattern = { ...written, path: localPrefix.replace(/\/$/, '') + written.path }
  const folded = { ...pattern, path: foldPath(pattern.path) }
  const route = { name: String(match), pattern, folded, hasResource: rule.resource !== undefined }

  const shadow = earlier.find((other) => covers(other.pattern, pattern))
  if (shadow) option.wrong('match', `is never reached, because "${shadow.name}" comes first and covers it`)
  if (rule.bind?.body)
    option.wrong('bind.body', 'cannot be enforced, because the proxy does not send the body')
  if (option.flag(isPublic, 'public')) {
    if (observe !== undefined || Object.keys(rule).length > 0)
      option.wrong('public', 'skips every check, so the route can have no other member than "match"')
    return route
  }
  return option.flag(observe, 'observe')
    ? { ...route, observer: adapter.observer(rule) }
    : { ...route, guard: adapter.guard(rule) }
}

function covers(first: RoutePattern, second: RoutePattern): boolean {
  return matchesRoute(first, second.method, second.path) && (first.isPrefix || !second.isPrefix)
}

/**
 * Returns the first route that matches the request as it is written, after every earlier route that the service
 * might take it for. The request must pass them all, so another spelling can only make the check stricter.
 * `method` is `undefined` if the service might take it for any method. The result is empty if no route matches.
 */
export function selectRoutes(routes: readonly Route[], method: string | undefined, target: string): Route[] {
  const path = certainPath(target)
  const folded = path === undefined ? undefined : foldPath(path)
  const selected: Route[] = []
  for (const route of routes) {
    // Of all patterns, only `/*` matches the empty path, as only it is sure to cover an ambiguous one.
    if (matchesRoute(route.pattern, method, path ?? '')) return [...selected, route]
    const mayMatch = matchesRoute(route.folded, method ?? route.folded.method, folded ?? route.folded.path)
    if (mayMatch) selected.push(route)
  }
  return []
}

/** Explains in the log why a request had to pass routes that it does not seem to match. */
export function ambiguityHint(target: string | undefined): string | undefined {
  return target !== undefined && certainPath(target) === undefined
    ? 'The path is ambiguous, so it must pass every route for its method, and only /* matches it.'
    : undefined
}

/** As `unambiguousPath`, but also for a service that normalises Unicode, where U+FF0F becomes a slash. */
function certainPath(target: string): string | undefined {
  const path = unambiguousPath(target)
  if (!path?.includes('%')) return path
  const segments = decodeURIComponent(path).split('/')
  // A service that trims a segment of only dots and spaces is left with a dot segment or a doubled slash.
  const isAmbiguous = segments.some((segment) => /[/\\;?#%]|^[\s.]+$/.test(segment.normalize('NFKD')))
  return isAmbiguous ? undefined : path
}

/**
 * Removes the differences that some service ignores: escapes, letter case, Unicode forms and accents, spaces around
 * a segment, dots after it, and a trailing slash.
 */
function foldPath(path: string): string {
  const plain = decodeURIComponent(path).normalize('NFKD').replace(/\p{M}/gu, '')
  // Upper case comes first, because it is what joins the dotless ı with i.
  const segments = plain.toUpperCase().toLowerCase().split('/')
  return segments.map(trimSegment).join('/').replace(/\/$/, '')
}

function trimSegment(segment: string): string {
  let end = segment.length
  // A regular expression that is anchored at the end would take quadratic time.
  while (/[\s.]/.test(segment.charAt(end - 1))) end--
  return segment.slice(0, end).trimStart()
}
