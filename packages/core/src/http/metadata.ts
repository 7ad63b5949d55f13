import type { Reply } from '../model/result.ts'
import { parseRequestTarget } from '../model/url.ts'
import type { HttpPolicy } from './policy.ts'
import { likeliestBase, requirePublicUrls } from './public-url.ts'
import type { HttpRequest } from './request.ts'

export const METADATA_PATH = '/.well-known/oauth-protected-resource'

/** Where challenges point. Under a stripped prefix, only a URL inside that prefix is sure to reach us. */
export function metadataUrlOf(request: HttpRequest, policy: HttpPolicy): string | undefined {
  const base = likeliestBase(request, requirePublicUrls(policy.publicUrls))
  return base && base.origin + base.prefix + METADATA_PATH
}

/** The reply to a request for the metadata; nothing for any other request. */
export function metadataReply(request: HttpRequest, policy: HttpPolicy): Reply | undefined {
  const { method, url = '' } = request
  if ((method !== 'GET' && method !== 'HEAD') || !url.includes(METADATA_PATH)) return undefined
  const base = likeliestBase(request, requirePublicUrls(policy.publicUrls))
  const path = parseRequestTarget(url)?.path
  // RFC 9728 §3.1 puts the prefix after the well-known name.
  if (!base || (path !== METADATA_PATH && path !== METADATA_PATH + base.prefix)) return undefined
  return {
    status: 200,
    // Clients read it again to find a new cnonce seed.
    headers: { 'Content-Type': 'application/json', 'Cache-Control': 'no-cache' },
    body: JSON.stringify({ resource: base.origin + base.prefix, ...policy.metadata }),
  }
}
