import { Refusal } from '../model/refusal.ts'
import type { Resource } from '../model/resource.ts'
import type { Target } from '../model/target.ts'
import { parseRequestTarget } from '../model/url.ts'
import { basesOf, type PublicUrls } from './public-url.ts'
import { type HttpRequest, headerOf } from './request.ts'

/** What an HTTP request asks for. `native` goes to the rule's functions. */
export function targetOf(request: HttpRequest, native: unknown, publicUrls: PublicUrls): Target {
  const bases = basesOf(request, publicUrls)
  if (bases.length === 0) throw new Refusal('host_invalid', 'a host and port')
  // Only the path and query count: the host in an absolute target is the caller's word.
  const url = parseRequestTarget(request.url ?? '')
  const query = url?.query ?? ''
  const resources: Resource[] = []
  for (const { origin, prefix } of url ? bases : []) {
    resources.push({ name: origin + prefix + url?.path, isHttp: true, query })
    // A proxy forwards both `/v1` and `/v1/` as `/`.
    if (prefix && url?.path === '/') resources.push({ name: origin + prefix, isHttp: true, query })
  }
  return {
    resources,
    query,
    method: request.method,
    header: (name) => headerOf(request, name),
    request: native,
  }
}
