import { option } from '@epop/core/internal/options'
import { isSecureUrl } from '@epop/core/internal/wire'
import type Provider from 'oidc-provider'
import type { Endpoint } from './checks/envelopes.ts'
import {
  CHECK_OPTIONS,
  type IssuerCheckOptions,
  type IssuerPolicy,
  readIssuerPolicy,
} from './checks/policy.ts'
import { createUseOnce, type UseOnce } from './checks/single-use.ts'
import { type ExchangePolicy, ownTokensOnly } from './grants/exchange-policy.ts'
import { createTicketStore } from './storage/plugin-records.ts'

/** The options of `enableEpop`. */
export interface EpopOptions extends IssuerCheckOptions {
  /** The URL, or URLs, at which clients reach the provider's routes. Default: the issuer. */
  publicUrl?: string | readonly string[]
  /** Decides each token exchange. Default: `ownTokensOnly`. */
  allowExchange?: ExchangePolicy
}

/** A provider with the plugin's validated options. */
export interface Plugin {
  provider: Provider
  policy: IssuerPolicy
  allowExchange: ExchangePolicy
  useOnce: UseOnce
  /**
   * Returns the URLs and method that an envelope for this route must name. They never depend on the `Host`
   * header.
   */
  endpoint(route: string, method?: string): Endpoint
}

export function readPlugin(provider: Provider, options: EpopOptions): Plugin {
  options = option.copy(options, 'options', ['publicUrl', 'allowExchange', ...CHECK_OPTIONS])
  const bases = option.list(options.publicUrl ?? provider.issuer, 'publicUrl', readBase)
  const policy = readIssuerPolicy(options)
  return {
    provider,
    policy,
    useOnce: createUseOnce(policy, createTicketStore(provider, policy.now)),
    allowExchange: option.callback(options.allowExchange, 'allowExchange') ?? ownTokensOnly,
    endpoint: (route, method = 'POST') => ({
      urls: bases.map((base) => base + provider.pathFor(route, { mountPath: '' })),
      method,
    }),
  }
}

/** EPOP §11.5 demands TLS. */
function readBase(url: unknown, name: string): string {
  if (isSecureUrl(url) && !/[?#]/.test(url)) return url.replace(/\/$/, '')
  return option.wrong(
    name,
    '(by default the issuer) must be an https URL (http only on loopback), with no query',
  )
}
