// Converts the arguments of `fetch` into a request that can be signed, retried and redirected.
import type { Rctx } from '@epop/core'
import { type BindSettings, isStream } from '../bind.ts'
import type { Send } from './options.ts'

export interface OutgoingRequest {
  url: URL
  method: string
  headers: Headers
  body: BodyInit | null
  /** False if the body is a stream, which can only be sent once. */
  canResend: boolean
  /** Set once a redirect leaves the origin. No later request is signed, even if a redirect leads back. */
  hasLeftOrigin?: boolean
  rctx?: Rctx
  bind?: BindSettings
  /** The caller's other `fetch` options. */
  init: RequestInit
}

// The standard options of a `Request`, and `cf`, which Cloudflare Workers add.
const REQUEST_OPTIONS = [
  ...['cache', 'credentials', 'integrity', 'keepalive', 'mode', 'priority', 'redirect'],
  ...['referrer', 'referrerPolicy', 'signal', 'cf'],
] as (keyof Request)[]
const REDIRECT_STATUSES = [301, 302, 303, 307, 308]
const BODY_HEADERS = [
  'content-type',
  'content-length',
  'content-digest',
  'content-encoding',
  'content-language',
  'content-location',
]
const CREDENTIAL_HEADERS = ['authorization', 'dpop', 'cookie', 'proxy-authorization']

export async function toOutgoingRequest(
  input: RequestInfo | URL,
  init: RequestInit,
): Promise<OutgoingRequest> {
  const request = typeof input === 'object' && 'url' in input ? input : undefined
  const url = new URL(request?.url ?? String(input), globalThis.location?.href)
  url.hash = ''
  const body = init.body ?? (request ? await readBody(request) : null)
  const inherited = request && optionsOf(request, isStream(body))
  return {
    url,
    method: (init.method ?? request?.method ?? 'GET').toUpperCase(),
    headers: new Headers(init.headers ?? request?.headers),
    body,
    canResend: !isStream(body),
    init: Object.fromEntries(
      [...(inherited ?? []), ...Object.entries(init)].filter(([, value]) => value !== undefined),
    ),
  }
}

function optionsOf(request: Request, hasStream: boolean): [string, unknown][] {
  const options = REQUEST_OPTIONS.map((name): [string, unknown] => [name, request[name]])
  // `fetch` rejects the mode `navigate`. The Fetch standard replaces it in the same way when it copies a request.
  if (request.mode === 'navigate') options.push(['mode', 'same-origin'])
  if (hasStream) options.push(['duplex', 'half'])
  return options
}

/** Sends a request without retrying or following redirects. */
export function sendOnce(
  { url, method, body, init }: OutgoingRequest,
  headers: Headers,
  send: Send,
): Promise<Response> {
  return send(url.href, { ...init, method, headers, body, redirect: 'manual' })
}

/**
 * Returns a request's body as bytes, so that it can be sent again, unless it was created from a stream.
 * `request.body` is a stream either way. The only way to tell is that mode `no-cors` rejects a streamed body.
 */
async function readBody(request: Request): Promise<BodyInit | null> {
  if (request.body === null || request.method === 'GET' || request.method === 'HEAD') return null
  const copy = request.clone()
  if (request.body === undefined) {
    // Firefox and React Native have no `Request.prototype.body`, and cannot stream a request.
    const bytes = await copy.arrayBuffer()
    return bytes.byteLength > 0 ? bytes : null
  }
  let buffered: Request
  try {
    buffered = new Request(copy, { method: 'POST', mode: 'no-cors' })
  } catch {
    cancelBody(copy)
    return request.body
  }
  return buffered.arrayBuffer()
}

/** Releases a body that will not be read. */
export function cancelBody({ body }: Body): void {
  body?.cancel().catch(() => {})
}

export function isRedirect(response: Response): boolean {
  return REDIRECT_STATUSES.includes(response.status) && response.headers.has('location')
}

/** Returns the request that a redirect leads to, following the Fetch standard's HTTP-redirect fetch. */
export function redirectedRequest(
  request: OutgoingRequest,
  { status, headers: responseHeaders }: Response,
): OutgoingRequest {
  const url = new URL(responseHeaders.get('location') ?? '', request.url)
  url.hash = ''
  if (!/^https?:$/.test(url.protocol)) throw new TypeError('epop: redirected to a URL that is not HTTP')
  const headers = new Headers(request.headers)
  const hasLeftOrigin = request.hasLeftOrigin || url.origin !== request.url.origin
  if (hasLeftOrigin) for (const name of CREDENTIAL_HEADERS) headers.delete(name)
  const next = { ...request, url, headers, hasLeftOrigin }

  const { method } = request
  if (status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST') {
    for (const name of BODY_HEADERS) headers.delete(name)
    return { ...next, method: 'GET', body: null, canResend: true }
  }
  if (!request.canResend) throw new TypeError('epop: cannot follow a redirect with a stream as body')
  return next
}
