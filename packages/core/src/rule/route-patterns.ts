// Validates the patterns that `model/route-pattern.ts` matches.
import { type RoutePattern, unambiguousPath } from '../model/route-pattern.ts'
import * as option from '../util/option.ts'

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'QUERY']
const PATTERN = /^(?:(\S+) )?(\/\S*)$/
// Routers read these as parameters or wildcards. Taken literally, the pattern would silently match nothing.
const ROUTER_SYNTAX = /[*?(){}<>[\]]|\/:/

/** Parses `[METHOD ]/path[/*]`. Anything else throws a `TypeError` that names the option. */
export function parseRoutePattern(value: unknown, name: string): RoutePattern {
  const [, method, written] = (typeof value === 'string' && PATTERN.exec(value)) || []
  const wrong = (problem: string): never => option.wrong(name, `has "${String(value)}", ${problem}`)
  if (written === undefined) return wrong(`which is not text like 'GET /health' or '/public/*'`)
  if (method !== undefined && !METHODS.includes(method))
    wrong(`whose method is not one of ${METHODS.join(', ')}`)
  const isPrefix = written.endsWith('/*')
  const literal = isPrefix ? written.slice(0, -1) : written
  if (ROUTER_SYNTAX.test(literal))
    wrong('but a pattern has no query, no parameter and no wildcard but a final /*')
  if (unambiguousPath(literal) === undefined) wrong('whose path is not in ASCII, or can be read in two ways')
  return { method, path: isPrefix ? literal.slice(0, -1) : literal, isPrefix }
}

export function parseExcept(value: unknown, name: string): RoutePattern[] {
  if (!Array.isArray(value)) option.wrong(name, `must be a list, such as ['GET /health', '/public/*']`)
  const patterns = Array.from(value, (item) => parseRoutePattern(item, name))
  if (patterns.some(({ method, path }) => method === undefined && path === ''))
    option.wrong(name, 'has "/*", so the guard would never run')
  return patterns
}
