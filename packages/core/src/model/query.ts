import { MAX_CREDENTIAL } from './limits.ts'
import { isDecodable } from './url.ts'

// Express reads no more than this many parameters, empty ones included, so beyond it their order decides which count.
const MAX_PARAMETERS = 1000
// Express 4 ends a name at `]=` even inside a value, and some versions of Hono start a parameter at any `?`.
const AMBIGUOUS_PAIR = /\?|^[^=]*=.*(\]|%5d)=/i
// A name such as `a`, `a[b]` or `a[b][]`, from which Express 4 builds nested objects and arrays.
const NESTED_NAME = /^[^[\]]+(\[[^[\]]*\])*$/
// The start of such a name that selects an object's member, and not an array's element.
const MEMBER_PATH = /^[^[\]]+(\[[a-z_][^[\]]*\]){0,4}/i

interface Parameter {
  name: string
  value: string
}

/**
 * Whether every supported framework gives a handler the same values for two query strings. Gateways decode a
 * query, re-encode it and group its parameters by name. They may drop empty parameters, but never add any.
 */
export function isSameQuery(signed: string, requested: string): boolean {
  if (signed === requested) return true
  if (signed.length > MAX_CREDENTIAL || requested.length > MAX_CREDENTIAL) return false
  const [signedPairs, requestedPairs] = [signed.split('&'), requested.split('&')]
  if (signedPairs.length > MAX_PARAMETERS || requestedPairs.length > signedPairs.length) return false
  const [a, b] = [decodePairs(signedPairs), decodePairs(requestedPairs)]
  return a !== undefined && b !== undefined && JSON.stringify(sorted(a)) === JSON.stringify(sorted(b))
}

/** Returns nothing if the values that a framework reads could depend on how the query is spelt. */
function decodePairs(pairs: string[]): Parameter[] | undefined {
  const parameters: Parameter[] = []
  const spellings = new Map<string, string>()
  for (const pair of pairs.filter(Boolean)) {
    if (!isDecodable(pair) || AMBIGUOUS_PAIR.test(pair)) return undefined
    const [spelling = '', ...value] = pair.split('=')
    const name = decode(spelling)
    // Hono prefers an unescaped name, so it reads `a` as 2 from `%61=1&a=2`.
    if ((spellings.get(name) ?? spelling) !== spelling) return undefined
    spellings.set(name, spelling)
    parameters.push({ name, value: decode(value.join('=')) })
  }
  return parameters
}

function decode(text: string): string {
  return decodeURIComponent(text.replaceAll('+', ' '))
}

/** Sorts by name, but keeps the order of parameters that may be merged into one value, such as `a[]` and `a`. */
function sorted(parameters: Parameter[]): Parameter[] {
  if (!parameters.every(({ name }) => name === '' || NESTED_NAME.test(name))) return parameters
  const pathOf = (name: string): string => MEMBER_PATH.exec(name)?.[0] ?? ''
  const paths = new Set(parameters.map(({ name }) => pathOf(name)))
  const keyed = parameters.map((parameter) => ({ parameter, key: outermost(pathOf(parameter.name), paths) }))
  // The sort is stable.
  keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
  return keyed.map(({ parameter }) => parameter)
}

/** The shortest of `paths` that contains `path`, as `a` contains `a[b]`. */
function outermost(path: string, paths: Set<string>): string {
  for (const { index } of path.matchAll(/\[/g)) {
    if (paths.has(path.slice(0, index))) return path.slice(0, index)
  }
  return path
}
