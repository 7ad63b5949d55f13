import type { Rctx } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { Cache, type JsonObject } from '@epop/core/internal/util'
import { isSecureUrl } from '@epop/core/internal/wire'
import { type CnonceParameters, cnonceOf, isSameCnonce } from './cnonce.ts'
import type { Credentials } from './credentials.ts'
import { createEnvelope } from './envelope.ts'
import { discard, isRedirect, type Outgoing, redirected, toOutgoing } from './outgoing.ts'
import { createProof } from './proof.ts'
import { type Send, Server } from './server.ts'

/** How requests are signed and sent. */
export interface FetchOptions {
  /** Default: EPOP, or DPoP where the target's metadata says that EPOP is disabled. */
  scheme?: 'EPOP' | 'DPoP'
  /** The issuer's metadata. If given, a target whose cnonce settings differ is an error (EPOP §8.1). */
  sameCnonceAs?: Readonly<JsonObject>
  /** Allows plain HTTP beyond loopback, for a network that encrypts by other means. */
  allowHttp?: boolean
  /** Default: the global `fetch`. */
  fetch?: Send
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

/** `fetch`'s options, and values that replace or add to the envelope's `rctx`. */
export interface SignedRequestInit extends RequestInit {
  rctx?: Rctx
}

export type SigningFetch = (input: RequestInfo | URL, init?: SignedRequestInit) => Promise<Response>

/** What one attempt assumed of the server. A retry makes sense only if some of it was wrong. */
interface Assumptions {
  scheme: 'EPOP' | 'DPoP'
  clockOffset: number
  cnonce?: CnonceParameters
}

export const FETCH_OPTIONS = ['scheme', 'sameCnonceAs', 'allowHttp', 'fetch', 'now'] as const
const MAX_REDIRECTS = 20
const MAX_SERVERS = 200

export function signingFetch(credentials: Credentials, options: FetchOptions): SigningFetch {
  const { scheme, sameCnonceAs } = options
  if (scheme !== undefined) option.oneOf(scheme, 'scheme', ['EPOP', 'DPoP'])
  const allowHttp = option.flag(options.allowHttp, 'allowHttp')
  const send: Send = option.callback(options.fetch, 'fetch') ?? ((url, init) => fetch(url, init))
  const now = option.callback(options.now, 'now') ?? (() => Date.now())
  const servers = new Cache<Server>(MAX_SERVERS)

  function serverAt({ origin }: URL): Server {
    if (!allowHttp && !isSecureUrl(origin))
      throw new TypeError(`epop: ${origin} is not https; see "allowHttp"`)
    const server = servers.get(origin) ?? new Server(origin, send, now)
    servers.set(origin, server)
    return server
  }

  async function assume(server: Server, url: URL): Promise<Assumptions> {
    const metadata = scheme === 'DPoP' ? undefined : await server.metadata()
    const { clockOffset } = server
    // EPOP §8.1: no envelope goes to a server that has EPOP disabled.
    const isDisabled = metadata?.epop_supported === 'disabled' && isWithin(url, String(metadata.resource))
    if (isDisabled && scheme === 'EPOP') throw new Error('epop: the target has EPOP disabled')
    if (isDisabled || scheme === 'DPoP') return { scheme: 'DPoP', clockOffset }
    const cnonce = cnonceOf(metadata)
    if (sameCnonceAs && !isSameCnonce(cnonce, cnonceOf(sameCnonceAs))) {
      throw new Error("epop: the target's cnonce settings differ from the issuer's")
    }
    return { scheme: 'EPOP', clockOffset, cnonce }
  }

  async function sign(
    request: Outgoing,
    server: Server,
    assumed: Assumptions,
    extra?: Rctx,
  ): Promise<Headers> {
    const { url, method } = request
    const signing = { ...(await credentials()), now: () => now() + assumed.clockOffset }
    const headers = new Headers(request.headers)
    if (assumed.scheme === 'DPoP') {
      headers.set('dpop', await createProof({ ...signing, url, method, nonce: server.nonce }))
      // `Headers` would quote a bad value in its error.
      if (!/^[!-~]+$/.test(signing.accessToken)) option.wrong('accessToken', 'must be ASCII without spaces')
      headers.set('authorization', `DPoP ${signing.accessToken}`)
    } else {
      const rctx = { res: extra?.res ?? url.href, method: extra?.method ?? method, id: extra?.id }
      headers.set(
        'authorization',
        `EPOP ${await createEnvelope({ ...signing, rctx, cnonce: assumed.cnonce })}`,
      )
    }
    return headers
  }

  async function wasMistaken(
    server: Server,
    url: URL,
    assumed: Assumptions,
    response: Response,
  ): Promise<boolean> {
    if (assumed.scheme === 'DPoP' && response.headers.has('dpop-nonce')) {
      return (response.headers.get('www-authenticate') ?? '').includes('use_dpop_nonce')
    }
    // An EPOP refusal never says why, so look whether the seed has changed.
    if (scheme !== 'DPoP') await server.rereadMetadata()
    const latest = await assume(server, url)
    const isSame = latest.scheme === assumed.scheme && isSameCnonce(latest.cnonce, assumed.cnonce)
    return !isSame || latest.clockOffset !== assumed.clockOffset
  }

  return async (input, { rctx, ...init } = {}) => {
    let request = await toOutgoing(input, init)
    const { signal, redirect = 'follow' } = request.init
    // Unset for good once a redirect leaves the origin, even if a later one comes back.
    let server: Server | undefined = serverAt(request.url)
    let mayRetry = true

    for (let redirects = 0; redirects <= MAX_REDIRECTS; ) {
      const { url, method, body } = request
      const assumed = server && (await unlessAborted(assume(server, url), signal))
      const headers = server && assumed ? await sign(request, server, assumed, rctx) : request.headers
      const response = await send(url.href, { ...request.init, method, headers, body, redirect: 'manual' })
      server?.learn(response)

      if (response.status === 401 && server && assumed && mayRetry) {
        // Asked even of a stream, so that the next request gains from it.
        const isCurable = await unlessAborted(wasMistaken(server, url, assumed, response), signal)
        if (!isCurable || !request.canResend) return response
        mayRetry = false
        discard(response)
        continue
      }
      if (!isRedirect(response) || redirect === 'manual') return response
      discard(response)
      if (redirect === 'error') throw new TypeError('epop: redirected, with redirect set to "error"')
      request = redirected(request, response)
      if (request.url.origin !== url.origin) server = undefined
      redirects++
    }
    throw new TypeError('epop: too many redirects')
  }
}

/** One origin can serve several resources, each under its own path. */
function isWithin({ pathname }: URL, resource: string): boolean {
  return `${pathname}/`.startsWith(new URL(resource).pathname.replace(/\/?$/, '/'))
}

/** Stops waiting on abort. The work goes on, since other requests share it. */
function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | null | undefined): Promise<T> {
  if (!signal) return work
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason)
    if (signal.aborted) abort()
    signal.addEventListener('abort', abort)
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}
