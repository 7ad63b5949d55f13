import type { Scheme } from '../model/auth.ts'
import type { WaitUntil } from '../model/awaitable.ts'
import { Refusal } from '../model/refusal.ts'
import type { Credential } from '../model/target.ts'
import * as option from '../util/option.ts'

/** A Fetch `Request`, a Node `IncomingMessage`, or the same few members from any framework. */
export interface HttpRequest {
  method?: string
  /** An absolute URL, or the path and query as received, mount prefix included. */
  url?: string
  /** The URL as it was received, where a router removes its mount prefix from `url`, as Express does. */
  originalUrl?: string
  /** The mount prefix, in Express. */
  baseUrl?: string
  headers: { get(name: string): string | null } | Readonly<Record<string, string | string[] | undefined>>
  /** Node's list of header names and values. Only this list shows a second `Authorization` header. */
  rawHeaders?: readonly string[]
  /** For `bind.body`: the Fetch `Request`, the Node request or the bytes of the body. Default: this object. */
  bodySource?: object
  socket?: object
  /** Node sets this to `false` when it serves a request as plain HTTP, whatever its `Upgrade` header says. */
  upgrade?: boolean | null
  /** Returns the scheme and host according to the framework's proxy setting. It is used for `publicUrl: 'request'`. */
  view?: () => { protocol: string; host: string | undefined }
  /**
   * Returns what the router now sees: its mount prefix, and the URL below that after any rewrite. `rawUrl` is the
   * target before the runtime normalised it. A rule's `except` uses these.
   */
  routing?: () => { mount?: string; url?: string; rawUrl?: string }
  /**
   * On Workers, pass `(work) => ctx.waitUntil(work)`, so that a refresh of the issuer's keys can finish
   * after the response.
   */
  waitUntil?: WaitUntil
}

const SCHEMES_BY_NAME = new Map<string, Scheme>([
  ['epop', 'EPOP'],
  ['dpop', 'DPoP'],
  ['bearer', 'Bearer'],
])

// Fetch joins repeated headers with a comma. After one, `name value` starts a second credential,
// where `name=value` would be a parameter of the first.
const JOINED_CREDENTIALS = /^,|,$|, ?[\w-]+ +[^\s=]/

/** A header's value by its lower-case name, with repeats joined as Fetch joins them. */
export function headerOf({ headers }: HttpRequest, name: string): string | undefined {
  if (typeof headers.get === 'function')
    return name.startsWith(':') ? undefined : (headers.get(name) ?? undefined)
  const value: unknown = (headers as Record<string, unknown>)[name]
  if (Array.isArray(value)) return value.join(', ')
  return typeof value === 'string' ? value : undefined
}

// Matches a scheme name such as `Basic`. A token that was sent without a scheme is longer, or has other characters.
const SCHEME_NAME = /^[\w-]{1,20}$/

/**
 * The credential in the request's headers, if there is one. `ignoreOtherSchemes` treats `Basic` and the like
 * as none.
 */
export function readCredential(
  request: HttpRequest,
  ignoreOtherSchemes = false,
  header = 'authorization',
): Credential | undefined {
  const authorization = headerOf(request, header)?.trim() ?? ''
  const isJoined = authorization.includes(',') && JOINED_CREDENTIALS.test(authorization)
  if (isJoined || countHeaders(header, request.rawHeaders) > 1) throw new Refusal('duplicate_authorization')
  if (authorization === '') return undefined

  const space = authorization.indexOf(' ')
  const name = space < 0 ? authorization : authorization.slice(0, space)
  const scheme = SCHEMES_BY_NAME.get(name.toLowerCase())
  if (!scheme && ignoreOtherSchemes && SCHEME_NAME.test(name)) return undefined
  // The unknown name is not reported: it may be a token that was sent without a scheme.
  if (!scheme) throw new Refusal('scheme_not_accepted')

  let start = name.length
  while (authorization[start] === ' ') start++
  const value = authorization.slice(start)
  if (scheme === 'EPOP') return { scheme, proof: value, token: undefined }
  // Repeated DPoP headers arrive joined by a comma, which no proof parses with (RFC 9449 §4.3).
  return { scheme, proof: scheme === 'DPoP' ? headerOf(request, 'dpop') : undefined, token: value }
}

/** The proof of a request that has no token yet. Its `Authorization` may hold the user's own credential. */
export function readKeyProof(request: HttpRequest, header: string): Credential | undefined {
  const credential = readCredential(request, true, header)
  if (credential?.scheme === 'EPOP') return credential
  const proof = headerOf(request, 'dpop')
  return proof === undefined ? undefined : { scheme: 'DPoP', proof }
}

export function parseAuthorizationHeader(value: unknown, name: string): string {
  const header = option.text(value, name).toLowerCase()
  const isValid = /^[\w-]+$/.test(header) && header !== 'dpop'
  return isValid ? header : option.wrong(name, 'must be the name of a header other than DPoP')
}

function countHeaders(header: string, rawHeaders: readonly string[] = []): number {
  let count = 0
  for (let at = 0; at < rawHeaders.length; at += 2) {
    const name = rawHeaders[at]
    if (name?.length === header.length && name.toLowerCase() === header) count++
  }
  return count
}
