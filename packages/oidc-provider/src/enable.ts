import { option } from '@epop/core/internal/options'
import type Provider from 'oidc-provider'
import { addDiscovery } from './endpoints/discovery.ts'
import { addIntrospection } from './endpoints/introspection.ts'
import { addPar } from './endpoints/par.ts'
import { addRevocation } from './endpoints/revocation.ts'
import { addUserInfo } from './endpoints/userinfo.ts'
import { CODE_GRANT } from './grants/grant-types.ts'
import { guardStandardGrants } from './grants/guard-standard.ts'
import { addGrants } from './grants/register.ts'
import { checkSupported, configurationOf, findGrantType, overrideTokenType } from './internals.ts'
import { type EpopOptions, type Plugin, readPlugin } from './options.ts'
import { makeConsumeAtomic } from './storage/atomic-consume.ts'
import { isEpopBound } from './storage/binding-markers.ts'

/**
 * Adds EPOP to a provider: its grants, PAR, introspection, revocation, UserInfo and metadata. Call it once,
 * before `listen` or `callback`. Several instances must share one `replay` store.
 *
 * The plugin is experimental, and works only with oidc-provider `~9.16.1`.
 *
 * @example
 * const provider = new Provider('https://login.example.com', configuration)
 * enableEpop(provider, { replay: redisReplayStore(redis) })
 */
export function enableEpop(provider: Provider, options: EpopOptions = {}): void {
  checkSupported(provider)
  const plugin = readPlugin(provider, options)
  checkProvider(plugin)

  addDiscovery(plugin)
  addGrants(plugin)
  guardStandardGrants(plugin)
  makeConsumeAtomic(plugin)
  addPar(plugin)
  addIntrospection(plugin)
  addRevocation(plugin)
  addUserInfo(plugin)

  // EPOP §4 sets `token_type`, in token responses and in introspection.
  overrideTokenType(provider, (token) => (isEpopBound(token) ? 'EPOP' : undefined))
}

function checkProvider({ provider, policy }: Plugin): void {
  const configuration = configurationOf(provider)
  if (findGrantType(provider, CODE_GRANT)) option.wrong('provider', 'already has EPOP')
  // Without DPoP the provider does not copy a pushed key to the code, which would then be unbound.
  if (!configuration.features.dPoP.enabled) option.wrong('provider', 'must have features.dPoP enabled')
  const issuesUnbound = configuration.responseTypes.some((type) => type.split(' ').includes('token'))
  if (policy.posture === 'required' && issuesUnbound) {
    option.wrong(
      'posture',
      'cannot be "required" while responseTypes has "token", which issues Bearer tokens',
    )
  }
}
