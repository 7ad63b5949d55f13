// Everything that the plugin uses of oidc-provider's undocumented parts: its internal modules, its private
// state, its storage of models, and every method that the plugin patches. Any release may change these, so the
// plugin supports one minor version. To support another, check this file against that version's source.
import { option } from '@epop/core/internal/options'
import type {
  AccessToken,
  Adapter,
  AdapterPayload,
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
import manifest from 'oidc-provider/package.json' with { type: 'json' }

export type Context = KoaContextWithOIDC
export type GrantContext = TokenEndpointGrantContext<Record<string, string | undefined>>
export type GrantHandler = (ctx: GrantContext) => Promise<void>
/** The code or refresh token from which new tokens are issued. oidc-provider calls it the grant source. */
export type Source = AuthorizationCode | RefreshToken

/** The `allowedPolicy` setting of introspection and revocation. */
export type TokenPolicy = (
  ctx: Context,
  client: Client,
  token: AccessToken | RefreshToken,
) => Promise<boolean> | boolean

/** Throws unless the provider is one that this file fits. Otherwise a patch could miss, and a check not run. */
export function checkSupported(provider: Provider): void {
  if (!/^9\.16\.[1-9]\d*$/.test(manifest.version)) {
    option.wrong(
      'provider',
      `must come from oidc-provider 9.16.1 or a later 9.16, but ${manifest.version} is installed. Run: npm install oidc-provider@~9.16.1`,
    )
  }
  if (!stateOf(provider)) {
    option.wrong('provider', 'must be a Provider, from the copy of oidc-provider that this package loads')
  }
}

// Internal modules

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

/** Loads the grant helpers. Older versions lack them, so a static import would fail before the version check. */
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

// Private state

interface Configuration {
  responseTypes: string[]
  rotateRefreshToken: boolean | ((ctx: Context) => boolean | Promise<boolean>)
  features: Record<'dPoP' | 'resourceIndicators' | 'richAuthorizationRequests', { enabled: boolean }>
}

interface PrivateState {
  configuration: Configuration & {
    extraParamsValidations?: [string, (ctx: Context, value: unknown) => void][]
    features: Record<'introspection' | 'revocation', { allowedPolicy: TokenPolicy }>
  }
  grantTypeHandlers: Map<string, GrantHandler>
  grantTypeParams: Map<string, Set<string>>
  grantTypeDupes: Map<string, Set<string>>
  jwks: { keys: object[] }
  router: { match(method: string, path: string): { route: { name: string } } | undefined }
}

const stateOf: (provider: Provider) => PrivateState = instance

/** Returns the provider's configuration, with its defaults filled in. */
export function configurationOf(provider: Provider): Readonly<Configuration> {
  return stateOf(provider).configuration
}

export function publicKeysOf(provider: Provider): object[] {
  return stateOf(provider).jwks.keys
}

/** Returns the name of the route that will serve a request, for middleware that runs before the router. */
export function routeNameOf(provider: Provider, method: string, path: string): string | undefined {
  return stateOf(provider).router.match(method, path)?.route.name
}

/** Returns what `registerGrantType` was given for a grant type, if that is registered. */
export function findGrantType(
  provider: Provider,
  grantType: string,
): { handler: GrantHandler; parameters: string[]; repeatable: string[] } | undefined {
  const { grantTypeHandlers, grantTypeParams, grantTypeDupes } = stateOf(provider)
  const handler = grantTypeHandlers.get(grantType)
  const parameters = [...(grantTypeParams.get(grantType) ?? [])]
  return handler && { handler, parameters, repeatable: [...(grantTypeDupes.get(grantType) ?? [])] }
}

/** Replaces the handler of a grant type, if that is registered. */
export function wrapGrantHandler(
  provider: Provider,
  grantType: string,
  wrap: (handler: GrantHandler) => GrantHandler,
): void {
  const { grantTypeHandlers } = stateOf(provider)
  const handler = grantTypeHandlers.get(grantType)
  if (handler) grantTypeHandlers.set(grantType, wrap(handler))
}

/** Replaces the `allowedPolicy` that the application configured for a feature. */
export function wrapTokenPolicy(
  provider: Provider,
  name: 'introspection' | 'revocation',
  wrap: (allowedPolicy: TokenPolicy) => TokenPolicy,
): void {
  const feature = stateOf(provider).configuration.features[name]
  feature.allowedPolicy = wrap(feature.allowedPolicy)
}

/** Adds a check of a parameter in authorization requests. It runs after any request object is unpacked. */
export function onParameter(
  provider: Provider,
  name: string,
  check: (ctx: Context, value: unknown) => void,
): void {
  const { configuration } = stateOf(provider)
  configuration.extraParamsValidations = [...(configuration.extraParamsValidations ?? []), [name, check]]
}

/** Changes the value that the provider's later steps see for a request parameter. The body stays as it was sent. */
export function setParameter({ oidc }: Context, name: string, value: string | string[]): void {
  Object.assign(oidc.params ?? {}, { [name]: value })
}

// Models and their storage

/** A code, refresh token or pushed request: a model that the provider marks as used. */
export interface Consumable {
  jti: string
  adapter: Adapter
  consume(): Promise<void>
}

/** Whether storage holds this record and has not marked it as used. */
export async function isStoredUnused(record: Consumable): Promise<boolean> {
  const stored = await record.adapter.find(record.jti)
  return Boolean(stored && !stored.consumed)
}

/** Returns the adapter of a model, to read and write records without the model's own checks. */
export function adapterOf(
  provider: Provider,
  model: 'AccessToken' | 'RefreshToken' | 'ReplayDetection',
): Adapter {
  return (provider[model] as unknown as { adapter: Adapter }).adapter
}

/** Records an id in the provider's own replay detection, and returns whether it is new. This is not atomic. */
export function isUniqueId(provider: Provider, issuer: string, jti: string, exp: number): Promise<boolean> {
  return provider.ReplayDetection.unique(issuer, jti, exp)
}

/** Creates an unsaved access token. The constructor takes more fields than its type declares. */
export function newAccessToken(provider: Provider, fields: object): AccessToken {
  return new provider.AccessToken(fields as never)
}

/** Creates an unsaved refresh token. The constructor takes more fields than its type declares. */
export function newRefreshToken(provider: Provider, fields: object): RefreshToken {
  return new provider.RefreshToken(fields as never)
}

/** Returns a random id, made as the provider makes one for this token. */
export function generateTokenId(token: AccessToken): string {
  return (token as unknown as { generateTokenId(): string }).generateTokenId()
}

/** Returns the fields that the provider would store for this token if it were opaque. */
export function storedFieldsOf(provider: Provider, token: AccessToken): AdapterPayload {
  const { IN_PAYLOAD } = provider.AccessToken
  return Object.fromEntries(Object.entries(token).filter(([name]) => IN_PAYLOAD.includes(name)))
}

/** Sets the lifetime of an unsaved token, in place of the provider's `ttl` setting. Both values are in seconds. */
export function setLifetime(token: AccessToken, expiresIn: number, exp: number): void {
  Object.assign(token, { expiresIn, exp })
}

// Patches. Each provider has its own model and context classes, so no other provider is affected.

/** Lets `typeOf` choose an access token's `token_type`. If it returns `undefined`, the provider chooses. */
export function overrideTokenType(
  provider: Provider,
  typeOf: (token: AccessToken) => string | undefined,
): void {
  const { prototype } = provider.AccessToken
  const original = Object.getOwnPropertyDescriptor(prototype, 'tokenType')?.get
  Object.defineProperty(prototype, 'tokenType', {
    get(this: AccessToken) {
      return typeOf(this) ?? original?.call(this)
    },
  })
}

/** Calls `replacement` in place of a model's `consume` during a request. `consume` is the original method. */
export function wrapConsume(
  provider: Provider,
  model: string,
  replacement: (ctx: Context, record: Consumable, consume: () => Promise<void>) => Promise<void>,
): void {
  const { prototype } = Reflect.get(provider, model) as { prototype: Consumable }
  const { consume } = prototype
  prototype.consume = function () {
    const { ctx } = Provider
    return ctx ? replacement(ctx, this, () => consume.call(this)) : consume.call(this)
  }
}

/** Awaits `listener` before a request stores a pushed request. The provider copies its `dpopJkt` to the code. */
export function beforePushedRequestSave(
  provider: Provider,
  listener: (ctx: Context, request: { dpopJkt?: string | undefined }) => Promise<void>,
): void {
  const { prototype } = provider.PushedAuthorizationRequest
  const { save } = prototype
  prototype.save = async function (ttl) {
    const { ctx } = Provider
    if (ctx) await listener(ctx, this)
    return save.call(this, ttl)
  }
}

/** Lets `tokenOf` supply a request's access token. If it returns `undefined`, the provider reads the request. */
export function overrideRequestToken(
  provider: Provider,
  tokenOf: (ctx: Context) => string | undefined,
): void {
  const { prototype } = provider.OIDCContext
  const { getAccessToken } = prototype
  prototype.getAccessToken = function (options) {
    return tokenOf(contextOf(this)) ?? getAccessToken.call(this, options)
  }
}

/** Awaits `check` whenever a route looks up an access token. If it throws, the route fails with that error. */
export function beforeTokenLookup(provider: Provider, check: (ctx: Context) => Promise<void>): void {
  const model = provider.AccessToken as { find(...values: unknown[]): Promise<unknown> }
  const { find } = model
  model.find = async function (...values) {
    const { ctx } = Provider
    if (ctx?.oidc) await check(ctx)
    return find.apply(this, values)
  }
}

/** Calls `listener` as soon as the provider has found a request's client or access token. */
export function onEntity<Entity>(
  provider: Provider,
  name: 'Client' | 'AccessToken',
  listener: (ctx: Context, entity: Entity) => void,
): void {
  const { prototype } = provider.OIDCContext
  const { entity } = prototype
  prototype.entity = function (key, value) {
    entity.call(this, key, value)
    if (key === name) listener(contextOf(this), value)
  }
}

function contextOf(oidc: Context['oidc']): Context {
  return (oidc as unknown as { ctx: Context }).ctx
}
