// All that we take from oidc-provider beyond its typed API. This file is why the peer range is one minor.
import type Provider from 'oidc-provider'
import type {
  AccessToken,
  AuthorizationCode,
  Client,
  Grant,
  KoaContextWithOIDC,
  RefreshToken,
  TokenEndpointGrantContext,
} from 'oidc-provider'
// @ts-expect-error: it has no types
import * as attestation from 'oidc-provider/lib/helpers/check_attest_binding.js'
// @ts-expect-error: it has no types
import * as authorization from 'oidc-provider/lib/helpers/grant_authorization.js'
// @ts-expect-error: it has no types
import * as common from 'oidc-provider/lib/helpers/grant_common.js'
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

interface PolicyFeature extends Feature {
  allowedPolicy(ctx: Context, client: Client, token: AccessToken | RefreshToken): Promise<boolean> | boolean
}

interface Internals {
  configuration: {
    responseTypes: string[]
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

export const checkAttestBinding: (ctx: Context, source: Source) => Promise<void> =
  attestation.checkAttestBinding

export const assertResourceAuthorization: (token: AccessToken, grant: Grant, scopes: Set<string>) => void =
  authorization.assertResourceAuthorization

export const issueIdToken: (
  provider: Provider,
  ctx: Context,
  source: Source,
  token: AccessToken,
  grant: Grant,
  scopes: Set<string>,
) => Promise<string | undefined> = common.issueIdToken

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
