// All that we take from oidc-provider beyond its typed API. This file is why the peer range is one minor.

import type {
  AccessToken,
  AuthorizationCode,
  Client,
  Grant,
  KoaContextWithOIDC,
  RefreshToken,
  TokenEndpointGrantContext,
} from 'oidc-provider'
import Provider from 'oidc-provider'
import type * as grants from 'oidc-provider/lib/helpers/grants.js'
// @ts-expect-error: it has no types
import pkce from 'oidc-provider/lib/helpers/pkce.js'
// @ts-expect-error: it has no types
import revoke from 'oidc-provider/lib/helpers/revoke.js'
// @ts-expect-error: it has no types
import instance from 'oidc-provider/lib/helpers/weak_cache.js'

export type Context = KoaContextWithOIDC
export type GrantContext = TokenEndpointGrantContext<Record<string, string | undefined>>
export type GrantHandler = (ctx: GrantContext) => Promise<void>
export type Source = AuthorizationCode | RefreshToken

interface Feature {
  enabled: boolean
}

export type TokenPolicy = (
  ctx: Context,
  client: Client,
  token: AccessToken | RefreshToken,
) => Promise<boolean> | boolean

interface PolicyFeature extends Feature {
  allowedPolicy: TokenPolicy
}

interface Internals {
  configuration: {
    responseTypes: string[]
    extraParamsValidations?: [string, (ctx: Context, value: unknown) => void][]
    rotateRefreshToken: boolean | ((ctx: Context) => boolean | Promise<boolean>)
    features: Record<'dPoP' | 'resourceIndicators' | 'richAuthorizationRequests', Feature> &
      Record<'introspection' | 'revocation', PolicyFeature>
  }
  grantTypeHandlers: Map<string, GrantHandler>
  grantTypeParams: Map<string, Set<string>>
  grantTypeDupes: Map<string, Set<string>>
  jwks: { keys: object[] }
  router: { match(method: string, path: string): { route: { name: string } } | undefined }
}

export const internalsOf: (provider: Provider) => Internals = instance

export const checkPkce: (verifier?: string, challenge?: string, method?: string) => void = pkce

export const revokeGrant: (ctx: Context, grantId: string | undefined) => Promise<void> = revoke

type Helpers = typeof grants & {
  checkAttestBinding(ctx: Context, source: Source): Promise<void>
  assertResourceAuthorization(token: AccessToken, grant: Grant, scopes: Set<string>): void
  issueIdToken(
    provider: Provider,
    ctx: Context,
    source: Source,
    token: AccessToken,
    grant: Grant,
    scopes: Set<string>,
  ): Promise<string | undefined>
}

let helpers: Promise<Helpers> | undefined

/** Older versions lack these files. A static import would fail before `enableEpop` could say why. */
export function loadHelpers(): Promise<Helpers> {
  helpers ??= Promise.all([
    import('oidc-provider/lib/helpers/grants.js'),
    // @ts-expect-error: it has no types
    import('oidc-provider/lib/helpers/check_attest_binding.js'),
    // @ts-expect-error: it has no types
    import('oidc-provider/lib/helpers/grant_authorization.js'),
    // @ts-expect-error: it has no types
    import('oidc-provider/lib/helpers/grant_common.js'),
  ]).then(([typed, { checkAttestBinding }, { assertResourceAuthorization }, { issueIdToken }]) => ({
    ...typed,
    checkAttestBinding,
    assertResourceAuthorization,
    issueIdToken,
  }))
  return helpers
}

/** Adds a check of a parameter in authorization requests, run once any request object has been unpacked. */
export function onParameter(
  provider: Provider,
  name: string,
  check: (ctx: Context, value: unknown) => void,
): void {
  const { configuration } = internalsOf(provider)
  configuration.extraParamsValidations = [...(configuration.extraParamsValidations ?? []), [name, check]]
}

/** Awaits `check` whenever a route looks for an access token. Its error becomes the route's. */
export function beforeTokenLookup(provider: Provider, check: (ctx: Context) => Promise<void>): void {
  const model = provider.AccessToken as { find(...values: unknown[]): Promise<unknown> }
  const { find } = model
  model.find = async function (...values) {
    const { ctx } = Provider
    if (ctx?.oidc) await check(ctx)
    return find.apply(this, values)
  }
}

/** Calls `listener` whenever the provider has found a request's client or token, before it goes on. */
export function onEntity<Entity>(
  provider: Provider,
  name: 'Client' | 'AccessToken',
  listener: (ctx: Context, entity: Entity) => void,
): void {
  // Each provider has a class of its own, so no other provider is touched.
  const { prototype } = provider.OIDCContext
  const { entity } = prototype
  prototype.entity = function (key, value) {
    entity.call(this, key, value)
    if (key === name) listener(contextOf(this), value)
  }
}

export function contextOf(oidc: Context['oidc']): Context {
  return (oidc as unknown as { ctx: Context }).ctx
}
