// The WHATWG parser is of no use here: it resolves dot segments, turns backslashes into slashes and
// drops tabs, and so makes one URL of paths that a router tells apart.

/** An HTTP URL after RFC 3986 §6.2 normalisation, without its fragment. */
export interface HttpUrl {
  origin: string
  path: string
  /** Without the `?`; empty if there is none. */
  query: string
}

// A host and port only: userinfo does not match.
const AUTHORITY = String.raw`([a-z0-9._~-]+|\[[0-9a-f:.]+\])(?::(\d{0,5}))?`
const HOST = new RegExp(`^${AUTHORITY}$`, 'i')
const HTTP_URL = new RegExp(String.raw`^(https?)://${AUTHORITY}(/[^?#]*)?(?:\?([^#]*))?(?:#|$)`, 'i')
const ORIGIN_FORM = /^(\/[^?]*)(?:\?(.*))?$/
// The commonest target, which has nothing to refuse and nothing to normalise.
const PLAIN_PATH = /^(?:\/[\w-]+)+$/
const STRAY_PERCENT = /%(?![0-9a-f]{2})/i
const UNRESERVED = /[\w.~-]/
// Routers and proxies disagree on what these mean, so no proof is good for such a request.
const AMBIGUOUS_TARGET = /[^!-~]|#/
const AMBIGUOUS_PATH = /^\/\/|\\|\/(\.|%2e){1,2}(\/|$)/i

export function isHostAndPort(host: string): boolean {
  return HOST.test(host)
}

export function parseHttpUrl(text: string): HttpUrl | undefined {
  const match = HTTP_URL.exec(text)
  if (!match) return undefined
  const [, scheme = '', host = '', port = '', path = '/', query = ''] = match
  const isDefaultPort = port === '' || Number(port) === (scheme.length === 5 ? 443 : 80)
  const origin = `${scheme}://${host}${isDefaultPort ? '' : `:${Number(port)}`}`.toLowerCase()
  return { origin, path: normaliseEscapes(path), query: normaliseQuery(query) }
}

/** A URL from the options, with no final slash. It has no query, and is safe inside a challenge. */
export function parseConfiguredUrl(value: unknown): Omit<HttpUrl, 'query'> | undefined {
  const url = typeof value === 'string' && !/[^!-~]|[?#"\\]/.test(value) ? parseHttpUrl(value) : undefined
  return url && { origin: url.origin, path: url.path.replace(/\/+$/, '') }
}

/** A request target, as a path or an absolute URL. Gives nothing if its route is open to doubt. */
export function parseRequestTarget(
  target: string,
): (Omit<HttpUrl, 'origin'> & { origin?: string }) | undefined {
  if (PLAIN_PATH.test(target)) return { path: target, query: '' }
  if (AMBIGUOUS_TARGET.test(target)) return undefined
  const [, path, query = ''] = ORIGIN_FORM.exec(target) ?? []
  const url = path ? { path: normaliseEscapes(path), query: normaliseQuery(query) } : parseHttpUrl(target)
  return url && !AMBIGUOUS_PATH.test(url.path) ? url : undefined
}

/** Browsers and Hono escape these in a query, and other clients and frameworks leave them. */
function normaliseQuery(query: string): string {
  return (
    query &&
    normaliseEscapes(query).replace(
      /["'<>]/g,
      (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
    )
  )
}

function normaliseEscapes(text: string): string {
  // Decoding next to a stray percent sign could spell a new escape: `%2%46` is not `%2F`.
  if (!text.includes('%') || STRAY_PERCENT.test(text)) return text
  return text.replace(/%../g, (escaped) => {
    const character = String.fromCharCode(Number.parseInt(escaped.slice(1), 16))
    return UNRESERVED.test(character) ? character : escaped.toUpperCase()
  })
}
