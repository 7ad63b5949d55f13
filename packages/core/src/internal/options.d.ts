export { verifyBearerToken } from '../api/bearer-token.ts';
export { settingsOf } from '../api/registry.ts';
export { readBoundHeaders } from '../rule/bind.ts';
export { readScopes } from '../rule/prepare.ts';
export * as option from '../util/option.ts';
