// The signing `fetch`. It follows redirects itself, because each URL needs its own proof.
import type { Rctx } from '@epop/core'
import { isSecureUrl } from '@epop/core/internal/wire'
import { abortReason } from '../abort.ts'
import { type BindOptions, encodeBody, parseBind, requireHeaders } from '../bind.ts'
import type { TokenSource } from '../credentials.ts'
import type { FetchSettings } from './options.ts'
import {
  cancelBody,
  isRedirect,
  type OutgoingRequest,
  redirectedRequest,
  sendOnce,
  toOutgoingRequest,
} from './request.ts'
import { ResourceServerCache } from './resource-server.ts'
import { type FetchContext, sendWithRetries } from './retry.ts'

/** The options of `fetch`, plus `rctx` and `bind`. */
export interface SignedRequestInit extends RequestInit {
  /** Overrides or adds members of the envelope's request context, which by default has the URL and method. */
  rctx?: Rctx
  /** Binds the body and these headers, which must be set, to the proof. It replaces the client's `bind`: `{}` binds nothing. */
  bind?: BindOptions
}

/** A `fetch` that sends a key-bound access token and a new proof with each request. */
export type SigningFetch = (input: RequestInfo | URL, init?: SignedRequestInit) => Promise<Response>

const MAX_REDIRECTS = 20

export function createSigningFetch(
  tokens: TokenSource,
  settings: FetchSettings,
  servers: ResourceServerCache = new ResourceServerCache(settings),
): SigningFetch {
  const context: FetchContext = { ...tokens, settings, servers, nonces: new WeakMap() }
  return async (input, { rctx, bind: ownBind, ...init } = {}) => {
    const bind = ownBind === undefined ? settings.bind : parseBind(ownBind, 'bind')
    const request = { ...(await toOutgoingRequest(input, init)), rctx, bind }
    if (bind?.body) request.body = await encodeBody(request.body, request.headers)
    if (bind && ownBind) requireHeaders(bind, request.headers)
    const { origin } = request.url
    if (!settings.allowHttp && !isSecureUrl(origin)) {
      throw new TypeError(`epop: ${origin} is not https; see "allowHttp"`)
    }
    const { integrity, signal } = request.init
    if (signal?.aborted) throw abortReason(signal)
    try {
      return (await followRedirects(request, context)).response
    } catch (error) {
      if (!integrity || request.method !== 'GET' || signal?.aborted) throw error
      // `fetch` also checks the body of a challenge or a redirect against `integrity`. So get past those
      // without it, and then request the final URL with it.
      const last = await followRedirects({ ...request, init: { ...request.init, integrity: '' } }, context)
      cancelBody(last.response)
      return (await followRedirects({ ...last.request, init: request.init }, context)).response
    }
  }
}

/** Sends a request and follows its redirects. Returns the last request and its response. */
async function followRedirects(
  first: OutgoingRequest,
  context: FetchContext,
): Promise<{ request: OutgoingRequest; response: Response }> {
  const { redirect = 'follow' } = first.init
  let request = first
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await (request.hasLeftOrigin
      ? sendOnce(request, request.headers, context.settings.send)
      : sendWithRetries(request, context))
    if (!isRedirect(response) || redirect === 'manual') return { request, response }
    cancelBody(response)
    if (redirect === 'error') throw new TypeError('epop: redirected, with redirect set to "error"')
    request = redirectedRequest(request, response)
  }
  throw new TypeError('epop: too many redirects')
}
