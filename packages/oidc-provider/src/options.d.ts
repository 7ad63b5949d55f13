import type Provider from 'oidc-provider';
import type { Endpoint } from './checks/envelopes.ts';
import { type IssuerCheckOptions, type IssuerPolicy } from './checks/policy.ts';
import { type UseOnce } from './checks/single-use.ts';
import { type ExchangePolicy } from './grants/exchange-policy.ts';
/** The options of `enableEpop`. */
export interface EpopOptions extends IssuerCheckOptions {
    /** The URL, or URLs, at which clients reach the provider's routes. Default: the issuer. */
    publicUrl?: string | readonly string[];
    /** Decides each token exchange. Default: `ownTokensOnly`. */
    allowExchange?: ExchangePolicy;
}
/** A provider with the plugin's validated options. */
export interface Plugin {
    provider: Provider;
    policy: IssuerPolicy;
    allowExchange: ExchangePolicy;
    useOnce: UseOnce;
    /**
     * Returns the URLs and method that an envelope for this route must name. They never depend on the `Host`
     * header.
     */
    endpoint(route: string, method?: string): Endpoint;
}
export declare function readPlugin(provider: Provider, options: EpopOptions): Plugin;
