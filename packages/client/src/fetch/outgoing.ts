import type { Rctx } from '@epop/core'
import type { Send } from '../server.ts'

/** A request in a form that can be signed, sent, and perhaps sent again. */
export interface Outgoing {
  url: URL
  method: string
  headers: Headers
  body: BodyInit | null
  /** False for a stream, which the first send uses up. */
  canResend: boolean
  /** True for good once a redirect leaves the origin, even if a later one comes back. Nothing more is signed. */
  hasLeftOrigin?: boolean
  rctx?: Rctx
  /** All else that the caller gave `fetch`. */
  init: RequestInit
}

// Fetch's own, and the one that workerd adds.
const REQUEST_OPTIONS = [
  ...['cache', 'credentials', 'integrity', 'keepalive', 'mode', 'priority', 'redirect'],
  ...['referrer', 'referrerPolicy', 'signal', 'cf'],
] as (keyof Request)[]
const REDIRECTS = [301, 302, 303, 307, 308]
const BODY_HEADERS = [
  'content-type',
  'content-length',
  'content-encoding',
  'content-language',
  'content-location',
]
const CREDENTIAL_HEADERS = ['authorization', 'dpop', 'cookie', 'proxy-authorization']

export async function toOutgoing(input: RequestInfo | URL, init: RequestInit): Promise<Outgoing> {
  const request = typeof input === 'object' && 'url' in input ? input : undefined
  const url = new URL(request?.url ?? String(input), globalThis.location?.href)
  url.hash = ''
  const body = init.body ?? (request ? await bodyOf(request) : null)
  const isStream =
    typeof body === 'object' && body !== null && ('getReader' in body || Symbol.asyncIterator in body)
  const inherited = request && optionsOf(request, isStream)
  return {
    url,
    method: (init.method ?? request?.method ?? 'GET').toUpperCase(),
    headers: new Headers(init.headers ?? request?.headers),
    body,
    canResend: !isStream,
    init: Object.fromEntries(
      [...(inherited ?? []), ...Object.entries(init)].filter(([, value]) => value !== undefined),
    ),
  }
}

function optionsOf(request: Request, isStream: boolean): [string, unknown][] {
  const options = REQUEST_OPTIONS.map((name): [string, unknown] => [name, request[name]])
  // As Fetch does when it copies a request: no script can ask for a navigation.
  if (request.mode === 'navigate') options.push(['mode', 'same-origin'])
  if (isStream) options.push(['duplex', 'half'])
  return options
}

/** Sends a request once, and follows no redirect. */
export function transmit(
  { url, method, body, init }: Outgoing,
  headers: Headers,
  send: Send,
): Promise<Response> {
  return send(url.href, { ...init, method, headers, body, redirect: 'manual' })
}

/** A `Request` shows every body as a stream. Fetch tells a true stream only by refusing it in no-cors mode. */
async function bodyOf(request: Request): Promise<BodyInit | null> {
  if (request.body === null || request.method === 'GET' || request.method === 'HEAD') return null
  const copy = request.clone()
  if (request.body === undefined) {
    // Firefox and React Native have no `Request.prototype.body`, and cannot stream a request.
    const bytes = await copy.arrayBuffer()
    return bytes.byteLength > 0 ? bytes : null
  }
  let whole: Request
  try {
    whole = new Request(copy, { method: 'POST', mode: 'no-cors' })
  } catch {
    discard(copy)
    return request.body
  }
  return whole.arrayBuffer()
}

/** Frees a body that nobody will read. */
export function discard({ body }: Body): void {
  body?.cancel().catch(() => {})
}

export function isRedirect(response: Response): boolean {
  return REDIRECTS.includes(response.status) && response.headers.has('location')
}

/** The request that a redirect leads to, by Fetch's own rules. */
export function redirected(outgoing: Outgoing, { status, headers: replyHeaders }: Response): Outgoing {
  const url = new URL(replyHeaders.get('location') ?? '', outgoing.url)
  url.hash = ''
  if (!/^https?:$/.test(url.protocol)) throw new TypeError('epop: redirected to a URL that is not HTTP')
  const headers = new Headers(outgoing.headers)
  const hasLeftOrigin = outgoing.hasLeftOrigin || url.origin !== outgoing.url.origin
  if (hasLeftOrigin) for (const name of CREDENTIAL_HEADERS) headers.delete(name)
  const next = { ...outgoing, url, headers, hasLeftOrigin }

  const { method } = outgoing
  if (status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST') {
    for (const name of BODY_HEADERS) headers.delete(name)
    return { ...next, method: 'GET', body: null, canResend: true }
  }
  if (!outgoing.canResend) throw new TypeError('epop: cannot follow a redirect with a stream as body')
  return next
}
