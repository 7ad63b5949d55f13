import { errors } from 'oidc-provider'
import { withProviderErrors } from '../errors.ts'
import { configurationOf, findGrantType, type GrantContext, type GrantHandler } from '../internals.ts'
import type { Plugin } from '../options.ts'
import { CODE_PARAMETERS, codeGrant } from './code.ts'
import { EXCHANGE_PARAMETERS, exchangeGrant, hasEpopActor } from './exchange.ts'
import { CODE_GRANT, EXCHANGE_GRANT, REFRESH_GRANT } from './grant-types.ts'
import { REFRESH_PARAMETERS, refreshGrant } from './refresh.ts'

/** Registers the grants in every posture, since a client that lists an unknown grant type is invalid. */
export function addGrants(plugin: Plugin): void {
  const { provider, policy } = plugin
  const { resourceIndicators, richAuthorizationRequests } = configurationOf(provider).features
  const shared = [
    ...(resourceIndicators.enabled ? ['resource'] : []),
    ...(richAuthorizationRequests.enabled ? ['authorization_details'] : []),
  ]

  const handler =
    (grant: (ctx: GrantContext, plugin: Plugin) => Promise<void>): GrantHandler =>
    async (ctx) => {
      if (policy.posture === 'disabled') throw new errors.UnsupportedGrantType()
      if (ctx.oidc.client.tlsClientCertificateBoundAccessTokens) {
        throw new errors.UnauthorizedClient("this client's tokens must be bound to its certificate")
      }
      await withProviderErrors(ctx, () => grant(ctx, plugin))
    }
  provider.registerGrantType(CODE_GRANT, handler(codeGrant), [...CODE_PARAMETERS, ...shared], 'resource')
  provider.registerGrantType(
    REFRESH_GRANT,
    handler(refreshGrant),
    [...REFRESH_PARAMETERS, ...shared],
    'resource',
  )

  // If the application has registered its own token exchange, that still handles requests without an EPOP
  // actor token.
  const existing = findGrantType(provider, EXCHANGE_GRANT)
  const earlier = policy.posture === 'required' ? undefined : existing?.handler
  const ours = handler(exchangeGrant)
  provider.registerGrantType(
    EXCHANGE_GRANT,
    (ctx: GrantContext) => (earlier && !hasEpopActor(ctx) ? earlier(ctx) : ours(ctx)),
    [...EXCHANGE_PARAMETERS, ...(existing?.parameters ?? [])],
    ['resource', 'audience', ...(existing?.repeatable ?? [])],
  )
}
