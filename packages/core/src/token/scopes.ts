import { isObject, isText, type JsonObject } from '../util/json.ts'

/** The scopes in these claims, united. With no names, those of `scope`, else `scp`. */
export function scopesOf(claims: JsonObject, names?: readonly string[]): string[] {
  if (!names) return split(claims.scope ?? claims.scp)
  const lists = names.map((name) => split(claimAt(claims, name)))
  return lists.length > 1 ? [...new Set(lists.flat())] : lists.flat()
}

/** Auth0's custom claims are URLs, so a name with dots is a path only if no claim has that very name. */
function claimAt(claims: JsonObject, name: string): unknown {
  const path = Object.hasOwn(claims, name) ? [name] : name.split('.')
  return path.reduce<unknown>(
    (value, member) => (isObject(value) && Object.hasOwn(value, member) ? value[member] : undefined),
    claims,
  )
}

function split(value: unknown): string[] {
  return (typeof value === 'string' ? value.split(' ') : [value].flat()).filter(isText)
}
