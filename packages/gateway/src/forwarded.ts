// Reads the client's request out of the proxy's.
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http'
import { hasMethodOverride } from '@epop/core/internal/wire'
import { IDENTITY_HEADERS } from './identity.ts'

/** The client's request, in the form that the verifier reads. */
export interface ForwardedRequest {
  method: string
  url: string
  headers: IncomingHttpHeaders
  rawHeaders: readonly string[]
}

/** Why the gateway cannot trust what the proxy sent. */
export interface ForwardingProblem {
  reason: 'forwarded_header_invalid' | 'identity_header_forged'
  expected: string
}

// Some services read `delete` as `DELETE`, which no route for `DELETE` would match.
const METHOD = /^[A-Z][A-Z-]*$/
// Node joins repeated headers with a comma and a space. None of these three forms allows a space.
const TARGET = /^\/[^ \t]*$/
const HOST = /^[^ \t]*$/

const IDENTITY_NAMES = new Set(IDENTITY_HEADERS.map((name) => name.toLowerCase()))
/** Some frameworks take the path or the method from these, so the proxy removes them. */
const ROUTING_NAMES = [
  'x-original-url',
  'x-rewrite-url',
  'x-forwarded-prefix',
  'x-forwarded-uri',
  'x-forwarded-method',
]
const RESERVED_NAMES = new Set([...IDENTITY_NAMES, ...ROUTING_NAMES])

/** CGI, WSGI and PHP give `X-Auth_Subject` and `X.Auth.Subject` the same name as `X-Auth-Subject`. */
const withHyphens = (name: string): string => name.replace(/[^a-z\d]/g, '-')

/**
 * Takes the method and target from the forwarded headers alone. It never falls back to another header, or to the
 * proxy's own request.
 */
export function readForwarded({
  headers,
  rawHeaders,
}: IncomingMessage): ForwardedRequest | ForwardingProblem {
  const { 'x-forwarded-method': method, 'x-forwarded-uri': url, 'x-forwarded-host': host = '' } = headers
  if (!fits(method, METHOD)) return invalid('one X-Forwarded-Method, in upper case')
  if (!fits(url, TARGET)) return invalid('one X-Forwarded-Uri that starts with a slash')
  if (!fits(host, HOST)) return invalid('at most one X-Forwarded-Host')

  // The proxy replaces or removes a header that has its exact name, but may pass on another spelling.
  if (Object.keys(headers).some((name) => !RESERVED_NAMES.has(name) && RESERVED_NAMES.has(withHyphens(name))))
    return { reason: 'identity_header_forged', expected: 'no other spelling of a reserved header' }
  // A later proxy removes each header that `Connection` names (RFC 9110 §7.6.1).
  if (headers.connection?.split(',').some((name) => IDENTITY_NAMES.has(name.trim().toLowerCase())))
    return { reason: 'identity_header_forged', expected: 'no identity header in Connection' }

  // The host only selects among the configured public URLs.
  return { method, url, headers: { ...headers, host }, rawHeaders }
}

function fits(value: unknown, form: RegExp): value is string {
  return typeof value === 'string' && form.test(value)
}

function invalid(expected: string): ForwardingProblem {
  return { reason: 'forwarded_header_invalid', expected }
}

/** The request's method, or `undefined` if it asks the service to use another. */
export function certainMethod({ method, url, headers }: ForwardedRequest): string | undefined {
  const names = Object.keys(headers).map(withHyphens)
  // Some services split a query at semicolons, and PHP reads `.method` as `_method`.
  const target = url.replaceAll(';', '&').replace(/([?&])(?:\.|%2e)/gi, '$1_')
  return hasMethodOverride(target, (name) => names.find((sent) => sent === name)) ? undefined : method
}
