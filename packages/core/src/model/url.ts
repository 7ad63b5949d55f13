// We cannot use the WHATWG parser here. It resolves dot segments, turns backslashes into slashes and
// drops tabs, so it gives the same URL for paths that a router treats as different.

/** The parts of an HTTP URL, without its fragment. */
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
// Most targets match this, and need no further checks and no normalisation.
const PLAIN_PATH = /^(?:\/[\w-]+)+$/
const STRAY_PERCENT = /%(?![0-9a-f]{2})/i
const UNRESERVED = /[\w.~-]/
// Routers and proxies disagree on what these mean, so no proof is accepted for such a request.
const AMBIGUOUS_TARGET = /[^!-~]|#/
const AMBIGUOUS_PATH = /^\/\/|\\|\/(\.|%2e){1,2}(\/|$)/i

export function isHostAndPort(host: string): boolean {
  return HOST.test(host)
}

/** Normalises the whole URL, as RFC 3986 §6.2 describes. */
export function parseHttpUrl(text: string): HttpUrl | undefined {
  const url = splitHttpUrl(text)
  return url && normalise(url)
}

/** Normalises the origin, and leaves the path and query as they are written. */
export function splitHttpUrl(text: string): HttpUrl | undefined {
  const match = HTTP_URL.exec(text)
  if (!match) return undefined
  const [, scheme = '', host = '', port = '', path = '/', query = ''] = match
  const isDefaultPort = port === '' || Number(port) === (scheme.length === 5 ? 443 : 80)
  const origin = `${scheme}://${host}${isDefaultPort ? '' : `:${Number(port)}`}`.toLowerCase()
  return { origin, path, query }
}

/**
 * Parses a URL from the options and removes any trailing slash. The result has no query, and is safe to
 * quote in a challenge.
 */
export function parseConfiguredUrl(value: unknown): Omit<HttpUrl, 'query'> | undefined {
  const url = typeof value === 'string' && !/[^!-~]|[?#"\\]/.test(value) ? parseHttpUrl(value) : undefined
  return url && { origin: url.origin, path: url.path.replace(/\/+$/, '') }
}

type RequestTarget = Omit<HttpUrl, 'origin'> & { origin?: string }

/** Normalises a request target, which is a path or an absolute URL. Returns nothing if its route is ambiguous. */
export function parseRequestTarget(target: string): RequestTarget | undefined {
  const url = splitRequestTarget(target)
  return url && normalise(url)
}

/** As `parseRequestTarget`, but leaves the path and query as they are written. */
export function splitRequestTarget(target: string): RequestTarget | undefined {
  if (PLAIN_PATH.test(target)) return { path: target, query: '' }
  if (AMBIGUOUS_TARGET.test(target)) return undefined
  const [, path, query = ''] = ORIGIN_FORM.exec(target) ?? []
  const url = path ? { path, query } : splitHttpUrl(target)
  return url && !AMBIGUOUS_PATH.test(url.path) ? url : undefined
}

/**
 * Whether every percent sign starts an escape, and the escapes are valid UTF-8. Some frameworks hand any
 * other text to the handler undecoded, so another spelling of it is a different value.
 */
export function isDecodable(text: string): boolean {
  try {
    // Encoding throws for a lone surrogate, which decoding lets through.
    // The result must be used: bundlers remove these calls otherwise, as if they could not throw.
    return text === '' || encodeURI(decodeURIComponent(text)) !== ''
  } catch {
    return false
  }
}

function normalise<Url extends RequestTarget>(url: Url): Url {
  return { ...url, path: normaliseEscapes(url.path), query: normaliseQuery(url.query) }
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

export function normaliseEscapes(text: string): string {
  // Decoding next to a stray percent sign could form a new escape: `%2%46` is not `%2F`.
  if (!text.includes('%') || STRAY_PERCENT.test(text)) return text
  return text.replace(/%../g, (escaped) => {
    const character = String.fromCharCode(Number.parseInt(escaped.slice(1), 16))
    return UNRESERVED.test(character) ? character : escaped.toUpperCase()
  })
}
