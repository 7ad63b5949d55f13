import type { Rctx } from '@epop/core'
import { isSecureUrl } from '@epop/core/internal/wire'
import { abortReason } from './abort.ts'
import { discard, isRedirect, type Outgoing, redirected, toOutgoing, transmit } from './outgoing.ts'
import { Resources } from './resource.ts'
import { type Sender, sendSigned, type TokenSource } from './send-signed.ts'
import type { FetchSettings } from './settings.ts'

/** `fetch`'s options, and values that replace or add to the envelope's `rctx`. */
export interface SignedRequestInit extends RequestInit {
  rctx?: Rctx
}

/** A `fetch` that presents a key-bound token with each request. */
export type SigningFetch = (input: RequestInfo | URL, init?: SignedRequestInit) => Promise<Response>

const MAX_REDIRECTS = 20

export function signingFetch(
  source: TokenSource,
  settings: FetchSettings,
  resources: Resources = new Resources(settings),
): SigningFetch {
  const sender: Sender = { ...source, settings, resources, nonces: new WeakMap() }
  return async (input, { rctx, ...init } = {}) => {
    const request = { ...(await toOutgoing(input, init)), rctx }
    const { origin } = request.url
    if (!settings.allowHttp && !isSecureUrl(origin)) {
      throw new TypeError(`epop: ${origin} is not https; see "allowHttp"`)
    }
    const { integrity, signal } = request.init
    if (signal?.aborted) throw abortReason(signal)
    try {
      return (await follow(request, sender)).response
    } catch (error) {
      if (!integrity || request.method !== 'GET' || signal?.aborted) throw error
      // `fetch` holds a challenge or a redirect against `integrity` too. So find the way without it, and ask again.
      const found = await follow({ ...request, init: { ...request.init, integrity: '' } }, sender)
      discard(found.response)
      return (await follow({ ...found.request, init: request.init }, sender)).response
    }
  }
}

/** Follows redirects, and gives the last request with its response. */
async function follow(first: Outgoing, sender: Sender): Promise<{ request: Outgoing; response: Response }> {
  const { redirect = 'follow' } = first.init
  let request = first
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await (request.hasLeftOrigin
      ? transmit(request, request.headers, sender.settings.send)
      : sendSigned(request, sender))
    if (!isRedirect(response) || redirect === 'manual') return { request, response }
    discard(response)
    if (redirect === 'error') throw new TypeError('epop: redirected, with redirect set to "error"')
    request = redirected(request, response)
  }
  throw new TypeError('epop: too many redirects')
}
