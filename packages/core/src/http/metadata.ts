import type { Reply } from '../result.ts'
import type { Settings } from '../settings.ts'
import type { JsonObject } from '../util/types.ts'
import { likeliestBase, requirePublicUrls } from './public-url.ts'
import type { HttpRequest } from './request.ts'
import { parseRequestTarget } from './url.ts'

export const METADATA_PATH = '/.well-known/oauth-protected-resource'

/** Where challenges point. Under a stripped prefix, only a URL inside that prefix is sure to reach us. */
export function metadataUrlOf(request: HttpRequest, settings: Settings): string | undefined {
  const base = likeliestBase(request, requirePublicUrls(settings.publicUrls))
  return base && base.origin + base.prefix + METADATA_PATH
}

/** The reply to a request for the metadata; nothing for any other request. */
export function metadataReply(request: HttpRequest, settings: Settings): Reply | undefined {
  const { method, url = '' } = request
  if ((method !== 'GET' && method !== 'HEAD') || !url.includes(METADATA_PATH)) return undefined
  const base = likeliestBase(request, requirePublicUrls(settings.publicUrls))
  const path = parseRequestTarget(url)?.path
  // RFC 9728 §3.1 puts the prefix after the well-known name.
  if (!base || (path !== METADATA_PATH && path !== METADATA_PATH + base.prefix)) return undefined
  return {
    status: 200,
    // Clients read it again to find a new cnonce seed.
    headers: { 'Content-Type': 'application/json', 'Cache-Control': 'no-cache' },
    body: JSON.stringify(documentFor(base.origin + base.prefix, settings)),
  }
}

/** RFC 9728 §2 and EPOP §8.1. The user's members cannot contradict what the verifier does. */
function documentFor(resource: string, settings: Settings): JsonObject {
  const { schemes, issuers } = settings
  const hasOpaque = issuers.some(({ introspector }) => introspector)
  return {
    resource,
    authorization_servers: issuers.length > 0 ? issuers.map(({ id }) => id) : undefined,
    ...settings.resourceMetadata,
    bearer_methods_supported: ['header'],
    ...(schemes.includes('DPoP') && {
      dpop_signing_alg_values_supported: settings.algorithms,
      dpop_bound_access_tokens_required: !schemes.includes('Bearer'),
    }),
    epop_supported: 'disabled',
    ...(schemes.includes('EPOP') && {
      epop_supported: schemes.length === 1 ? 'required' : 'recommended',
      epop_ntk_types_supported: hasOpaque ? ['jwt', 'opaque'] : ['jwt'],
      ...settings.cnonce.metadata,
    }),
  }
}
