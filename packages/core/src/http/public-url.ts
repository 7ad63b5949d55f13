import { isHostAndPort, parseConfiguredUrl, parseHttpUrl } from '../model/url.ts'
import * as option from '../util/option.ts'
import { type HttpRequest, headerOf } from './request.ts'

/** Where clients reach the API: an origin, and the prefix that a proxy strips, without a trailing slash. */
export interface BaseUrl {
  origin: string
  prefix: string
}

export type PublicUrls = readonly BaseUrl[] | 'request'

export function readPublicUrls(value: unknown, name: string): PublicUrls {
  if (value === 'request') return value
  return option.list(value, name, (item) => {
    const url = parseConfiguredUrl(item)
    if (!url)
      option.wrong(name, `must be an http(s) URL in ASCII without a query, a list of those, or 'request'`)
    return { origin: url.origin, prefix: url.path }
  })
}

export function readLocalPrefix(value: unknown, name: string): string {
  const url =
    typeof value === 'string' && /^\/(?!\/)/.test(value) && parseConfiguredUrl(`http://local${value}`)
  return url ? url.path : option.wrong(name, 'must be a path such as /prod')
}

/** Removes a gateway's prefix. Returns `undefined` if the path lacks it, because that is another route. */
export function withoutPrefix(path: string, prefix: string): string | undefined {
  if (path === prefix) return '/'
  return path.startsWith(prefix) && path[prefix.length] === '/' ? path.slice(prefix.length) : undefined
}

export function requirePublicUrls(publicUrls: PublicUrls | undefined): PublicUrls {
  return publicUrls ?? option.wrong('publicUrl', 'is required for HTTP')
}

/** The base URLs that this request may have been sent to. There are none if they depend on a malformed `Host`. */
export function baseUrlsOf(request: HttpRequest, publicUrls: PublicUrls): readonly BaseUrl[] {
  if (publicUrls !== 'request') return publicUrls
  const origin = originOf(request)
  return origin ? [{ origin, prefix: '' }] : []
}

/** The base URL to name in metadata and challenges: the one with this request's host, or else the first. */
export function preferredBaseUrl(request: HttpRequest, publicUrls: PublicUrls): BaseUrl | undefined {
  const bases = baseUrlsOf(request, publicUrls)
  if (bases.length < 2) return bases[0]
  // TLS may end at a proxy, so only the hosts are compared.
  const hostOf = (origin: string | undefined): string | undefined => origin?.split('//')[1]
  const host = hostOf(originOf(request))
  return bases.find(({ origin }) => hostOf(origin) === host) ?? bases[0]
}

function originOf(request: HttpRequest): string | undefined {
  const hostHeader = headerOf(request, 'host') ?? headerOf(request, ':authority')
  // A Host such as `api.example/admin?` would change the path of the URL that we build from it.
  if (hostHeader !== undefined && !isHostAndPort(hostHeader)) return undefined
  const view = request.view?.()
  if (!view && !request.url?.startsWith('/')) return parseHttpUrl(request.url ?? '')?.origin
  const isTls = request.socket !== undefined && 'encrypted' in request.socket
  const { protocol, host } = view ?? { protocol: isTls ? 'https' : 'http', host: hostHeader }
  if (!/^https?$/i.test(protocol) || host === undefined || !isHostAndPort(host)) return undefined
  return parseHttpUrl(`${protocol}://${host}`)?.origin
}
