import { Refusal } from '../model/refusal.ts'
import type { Resource } from '../model/resource.ts'
import type { Target } from '../model/target.ts'
import { parseRequestTarget } from '../model/url.ts'
import type { HttpPolicy } from './policy.ts'
import { basesOf, requirePublicUrls, withoutPrefix } from './public-url.ts'
import { type HttpRequest, headerOf } from './request.ts'

/** What an HTTP request asks for. `native` goes to the rule's functions. */
export function targetOf(
  request: HttpRequest,
  native: unknown,
  { publicUrls, localPrefix }: HttpPolicy,
): Target {
  const bases = basesOf(request, requirePublicUrls(publicUrls))
  if (bases.length === 0) throw new Refusal('host_invalid', 'a host and port')
  const resources: Resource[] = []
  let query = ''
  for (const { origin, prefix } of bases) {
    // Only the path and query count: the host in an absolute target is the caller's word.
    const url = parseRequestTarget(urlBelow(prefix, request))
    const path = url && withoutPrefix(url.path, localPrefix)
    if (!url || !path) continue
    query = url.query
    resources.push({ name: origin + prefix + path, isHttp: true, query })
    // A proxy forwards both `/v1` and `/v1/` as `/`.
    if (prefix && path === '/') resources.push({ name: origin + prefix, isHttp: true, query })
  }
  return {
    resources,
    query,
    method: request.method,
    header: (name) => headerOf(request, name),
    waitUntil: request.waitUntil,
    request: native,
  }
}

/** The target with a router's mount prefix, unless `publicUrl` has that prefix already. */
function urlBelow(prefix: string, { url = '', originalUrl, baseUrl }: HttpRequest): string {
  if (typeof originalUrl !== 'string') return url
  const mount = baseUrl ?? (originalUrl.endsWith(url) ? originalUrl.slice(0, -url.length) : undefined)
  return mount !== undefined && prefix.endsWith(mount) ? url : originalUrl
}
