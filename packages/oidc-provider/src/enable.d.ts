import type Provider from 'oidc-provider';
import { type EpopOptions } from './options.ts';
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
export declare function enableEpop(provider: Provider, options?: EpopOptions): void;
