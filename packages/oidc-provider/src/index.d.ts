export type { Posture } from './checks/policy.ts';
export { enableEpop } from './enable.ts';
export { type Exchange, type ExchangePolicy, ownTokensOnly } from './grants/exchange-policy.ts';
export { CODE_GRANT, EXCHANGE_GRANT, REFRESH_GRANT } from './grants/grant-types.ts';
export type { EpopOptions } from './options.ts';
