// Validation of options and scopes, and access to the settings of a verifier.

export { settingsOf } from '../api/registry.ts'
export { readBoundHeaders } from '../rule/bind.ts'
export { readScopes } from '../rule/prepare.ts'
export * as option from '../util/option.ts'
