/** A request in a form that can be signed, sent, and perhaps sent again. */
export interface Outgoing {
  url: URL
  method: string
  headers: Headers
  body: BodyInit | null
  /** False for a stream, which the first send uses up. */
  canResend: boolean
  /** All else that the caller gave `fetch`. */
  init: RequestInit
}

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
  const body = init.body ?? (request?.body ? await bodyOf(request) : null)
  const isStream =
    typeof body === 'object' && body !== null && ('getReader' in body || Symbol.asyncIterator in body)
  const inherited = request && {
    signal: request.signal,
    redirect: request.redirect,
    credentials: request.credentials,
    ...(isStream && { duplex: 'half' }),
  }
  return {
    url,
    method: (init.method ?? request?.method ?? 'GET').toUpperCase(),
    headers: new Headers(init.headers ?? request?.headers),
    body,
    canResend: !isStream,
    init: {
      ...inherited,
      ...Object.fromEntries(Object.entries(init).filter(([, value]) => value !== undefined)),
    },
  }
}

/** A `Request` shows every body as a stream. Fetch tells a true stream only by refusing it in no-cors mode. */
async function bodyOf(request: Request): Promise<BodyInit | null> {
  const copy = request.clone()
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
  if (url.origin !== outgoing.url.origin) for (const name of CREDENTIAL_HEADERS) headers.delete(name)

  const { method } = outgoing
  if (status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST') {
    for (const name of BODY_HEADERS) headers.delete(name)
    return { ...outgoing, url, headers, method: 'GET', body: null, canResend: true }
  }
  if (!outgoing.canResend) throw new TypeError('epop: cannot follow a redirect with a stream as body')
  return { ...outgoing, url, headers }
}
