import * as option from '../util/option.ts'

// RFC 6749 §3.3. With no quote, backslash or control character, a value is safe inside a challenge.
const SCOPE_TOKEN = /^[!#-[\]-~]+$/

/** A space-separated string or a list of scopes or `acr` values, as a non-empty list. */
export function readScopes(value: unknown, name: string): string[] {
  const items = typeof value === 'string' ? value.split(' ').filter(Boolean) : value
  return option.list(items, name, (item) =>
    typeof item === 'string' && SCOPE_TOKEN.test(item)
      ? item
      : option.wrong(name, 'must hold names in ASCII without spaces, quotes or backslashes'),
  )
}

/** The scopes that every request needs. A function may name its own as `fixed`, as `mcpRule`'s does. */
export function fixedScopesOf(scope: object | undefined): readonly string[] {
  if (Array.isArray(scope)) return scope
  const { fixed = [] } = (scope ?? {}) as { fixed?: readonly string[] }
  return fixed.length > 0 ? readScopes(fixed, 'scope.fixed') : []
}
