import { isDecodable, normaliseEscapes, splitHttpUrl } from './url.ts'

/** A resource that a proof may name: a normalised HTTP URL, or any other text, which compares exactly. */
export interface Resource {
  /** For a URL, all of it before the query. */
  name: string
  isHttp: boolean
  /** As it is written, without the `?`. */
  query: string
}

const PLAIN_PATH = /^[\w/.-]*$/
// A path may not hold these unescaped (RFC 3986 §3.3), so some clients and proxies escape them and others do not.
const MUST_BE_ESCAPED = /[ "<>[\]^`{|}]|[^\0-\x7f]+/g
// The escapes of `!$&'()*+,;=:@`, none of which changes how a path is split or decoded.
const ESCAPED_DELIMITER = /%(2[146-9A-C]|3[ABD]|40)/g

export function toResource(value: string): Resource {
  const url = splitHttpUrl(value)
  if (!url) return { name: value, isHttp: false, query: '' }
  return { name: url.origin + normalisePath(url.path), isHttp: true, query: url.query }
}

/** One spelling for all paths that give a handler the same parameters. */
export function normalisePath(path: string): string {
  if (PLAIN_PATH.test(path) || !isDecodable(path)) return path
  return normaliseEscapes(path).replace(MUST_BE_ESCAPED, encodeURIComponent)
}

/** Compares all but the query. With `decodedPaths`, a delimiter such as `@` also equals its escape. */
export function isSameResource(a: Resource, b: Resource, decodedPaths = false): boolean {
  if (a.isHttp !== b.isHttp) return false
  if (a.name === b.name) return true
  return decodedPaths && a.isHttp && decodeDelimiters(a.name) === decodeDelimiters(b.name)
}

function decodeDelimiters(url: string): string {
  return isDecodable(url) ? url.replace(ESCAPED_DELIMITER, decodeURIComponent) : url
}
