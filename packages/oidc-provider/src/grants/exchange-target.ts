import { type AccessToken, errors, type ResourceServerInstance } from 'oidc-provider'
import { isRefusedByProvider } from '../errors.ts'
import { type GrantContext, loadHelpers, setParameter } from '../internals.ts'

/** What an exchanged token would be for. A token for UserInfo has no resource. */
export interface Target {
  resourceServer: ResourceServerInstance | undefined
  scopes: string[]
}

/**
 * Checks the resource and scope that a request names, and gives a function that takes the rest from the
 * subject token. It is two steps so that no error tells a stranger whether the subject token is live.
 */
export async function findTarget(ctx: GrantContext): Promise<(subject: AccessToken) => Promise<Target>> {
  const { provider, params } = ctx.oidc
  const { validateClientScope } = await loadHelpers()
  const named = await resolve(ctx, [params.resource ?? [], params.audience ?? []].flat())
  const asked = params.scope === undefined ? undefined : validateClientScope(provider, ctx, params.scope)

  return async (subject) => {
    try {
      const resourceServer = named ?? (await resolve(ctx, [subject.aud ?? []].flat()))
      const scopes = [...(asked ?? validateClientScope(provider, ctx, subject.scopes))]
      const isOffered = (scope: string): boolean =>
        scope !== '' && (resourceServer?.scopes.has(scope) ?? true)
      return { resourceServer, scopes: scopes.filter(isOffered) }
    } catch (error) {
      if (!isRefusedByProvider(error)) throw error
      throw new errors.InvalidGrant(`${error.error}; ${error.error_description}`)
    }
  }
}

async function resolve(ctx: GrantContext, resource: string[]): Promise<ResourceServerInstance | undefined> {
  if (resource.length === 0) return undefined
  const { resolveRequestedResources } = await loadHelpers()
  setParameter(ctx, 'resource', resource)
  const [server, ...others] = await resolveRequestedResources(ctx.oidc.provider, ctx)
  if (!server || others.length > 0) throw new errors.InvalidTarget('name exactly one known resource')
  return server
}
