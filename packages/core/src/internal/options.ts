// For reading what a developer wrote: options, scopes, and the settings of a verifier that was passed in.

export { settingsOf } from '../api/registry.ts'
export { readScopes } from '../rule/prepare.ts'
export * as option from '../util/option.ts'
