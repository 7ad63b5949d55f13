import { isHostAndPort, parseConfiguredUrl, parseHttpUrl } from '../model/url.ts'
import * as option from '../util/option.ts'
import { type HttpRequest, headerOf } from './request.ts'

/** Where clients reach the API: an origin, and the prefix that a proxy strips, with no final slash. */
export interface Base {
  origin: string
  prefix: string
}

export type PublicUrls = readonly Base[] | 'request'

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

/** The path as the client sent it. Nothing if the gateway's prefix is missing: that is another route. */
export function withoutPrefix(path: string, prefix: string): string | undefined {
  if (path === prefix) return '/'
  return path.startsWith(prefix) && path[prefix.length] === '/' ? path.slice(prefix.length) : undefined
}

export function requirePublicUrls(publicUrls: PublicUrls | undefined): PublicUrls {
  return publicUrls ?? option.wrong('publicUrl', 'is required for HTTP')
}

/** The bases that this request may have been sent to. None if we must trust a host that is not one. */
export function basesOf(request: HttpRequest, publicUrls: PublicUrls): readonly Base[] {
  if (publicUrls !== 'request') return publicUrls
  const origin = originOf(request)
  return origin ? [{ origin, prefix: '' }] : []
}

/** The one base to name in metadata and challenges. */
export function likeliestBase(request: HttpRequest, publicUrls: PublicUrls): Base | undefined {
  const bases = basesOf(request, publicUrls)
  if (bases.length < 2) return bases[0]
  // TLS may end at a proxy, so the scheme tells nothing.
  const hostOf = (origin: string | undefined): string | undefined => origin?.split('//')[1]
  const host = hostOf(originOf(request))
  return bases.find(({ origin }) => hostOf(origin) === host) ?? bases[0]
}

function originOf(request: HttpRequest): string | undefined {
  const hostHeader = headerOf(request, 'host') ?? headerOf(request, ':authority')
  // A Host such as `api.example/admin?` would move the path.
  if (hostHeader !== undefined && !isHostAndPort(hostHeader)) return undefined
  const view = request.view?.()
  if (!view && !request.url?.startsWith('/')) return parseHttpUrl(request.url ?? '')?.origin
  const isTls = request.socket !== undefined && 'encrypted' in request.socket
  const { protocol, host } = view ?? { protocol: isTls ? 'https' : 'http', host: hostHeader }
  if (!/^https?$/i.test(protocol) || host === undefined || !isHostAndPort(host)) return undefined
  return parseHttpUrl(`${protocol}://${host}`)?.origin
}
