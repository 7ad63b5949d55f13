import type { Reply } from '../model/result.ts'
import { parseConfiguredUrl, parseRequestTarget } from '../model/url.ts'
import type { JsonObject } from '../util/json.ts'
import type { HttpPolicy } from './policy.ts'
import { type BaseUrl, preferredBaseUrl, requirePublicUrls, withoutPrefix } from './public-url.ts'
import type { HttpRequest } from './request.ts'
import type { RuleRequirements } from './response.ts'

export const METADATA_PATH = '/.well-known/oauth-protected-resource'

/** Registers a rule's `resource`, so that it gets its own metadata document. */
export function addResource(resource: string, rule: RuleRequirements, { resources }: HttpPolicy): void {
  const { scopes = [], schemes = [] } = resources.get(resource) ?? {}
  resources.set(resource, {
    scopes: [...new Set([...scopes, ...rule.fixedScopes])],
    schemes: [...new Set([...schemes, ...rule.schemes])],
  })
}

/**
 * The `resource_metadata` URL for a challenge. If a proxy strips a prefix, only a URL under that prefix is
 * sure to reach us.
 */
export function metadataUrlOf(
  request: HttpRequest,
  resource: string | undefined,
  policy: HttpPolicy,
): string | undefined {
  const base = preferredBaseUrl(request, requirePublicUrls(policy.publicUrls))
  if (!base) return undefined
  const url = parseConfiguredUrl(resource)
  const inside = url ? pathUnderBase(base, url) : ''
  if (url && inside === undefined) return url.origin + METADATA_PATH + url.path
  return base.origin + base.prefix + METADATA_PATH + inside
}

/** The response to a request for a metadata document, or `undefined` for any other request. */
export function metadataReply(request: HttpRequest, policy: HttpPolicy): Reply | undefined {
  const { method, url = '' } = request
  if ((method !== 'GET' && method !== 'HEAD') || !url.includes(METADATA_PATH)) return undefined
  const base = preferredBaseUrl(request, requirePublicUrls(policy.publicUrls))
  const path = withoutPrefix(parseRequestTarget(url)?.path ?? '', policy.localPrefix)
  const document =
    base && path?.startsWith(METADATA_PATH) && documentAt(path.slice(METADATA_PATH.length), base, policy)
  if (!document) return undefined
  return {
    status: 200,
    // Clients fetch the document again to learn a new cnonce seed.
    headers: { 'Content-Type': 'application/json', 'Cache-Control': 'no-cache' },
    body: JSON.stringify(document),
  }
}

/** RFC 9728 §3.1 puts a resource's path after the well-known name. */
function documentAt(
  suffix: string,
  base: BaseUrl,
  { describe, resources }: HttpPolicy,
): JsonObject | undefined {
  const isAtThisUrl = (resource: unknown): boolean => {
    const url = parseConfiguredUrl(resource)
    return url?.origin === base.origin && (url.path === suffix || pathUnderBase(base, url) === suffix)
  }
  // Behind a proxy we may not know by which host we were called.
  const hasPath = (resource: unknown): boolean =>
    suffix !== '' && parseConfiguredUrl(resource)?.path === suffix
  const names = [...resources.keys()]
  const resource = names.find(isAtThisUrl) ?? names.find(hasPath)
  if (resource) {
    const { scopes = [], schemes } = resources.get(resource) ?? {}
    return { ...describe(schemes), resource, ...(scopes.length > 0 && { scopes_supported: scopes }) }
  }
  const metadata = describe()
  const isWholeApi =
    suffix === '' || suffix === base.prefix || isAtThisUrl(metadata.resource) || hasPath(metadata.resource)
  return isWholeApi ? { resource: base.origin + base.prefix, ...metadata } : undefined
}

/** A URL's path after the proxy has stripped its prefix, or `undefined` if the URL is not under this base. */
function pathUnderBase(
  { origin, prefix }: BaseUrl,
  url: { origin: string; path: string },
): string | undefined {
  const isInside = url.origin === origin && `${url.path}/`.startsWith(`${prefix}/`)
  return isInside ? url.path.slice(prefix.length) : undefined
}
