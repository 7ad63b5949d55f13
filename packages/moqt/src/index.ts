export type { Action } from './actions.ts'
export { createMoqtAuthorizer, type MoqtAuthorizer } from './authorizer.ts'
export { type MoqtClaims, type MoqtMintOptions, mintMoqtToken } from './mint.ts'
export { decodeNamespace, decodeTrackName, encodeNamespace, encodeTrackName, type Name } from './names.ts'
export type { MoqtRequest, MoqtTarget } from './operation.ts'
export type { MoqtIssuer, MoqtIssuersOptions, MoqtOptions } from './options.ts'
export { createMoqtProof, type MoqtProofOptions } from './proof.ts'
export type { Denied, Granted, MoqtReason } from './result.ts'
export type { Watch } from './watch.ts'
export { type AliasCache, createAliasCache, type ResolvedToken } from './wire/aliases.ts'
export {
  CAT_TOKEN_TYPE,
  decodeTokenParameter,
  encodeTokenParameter,
  type TokenParameter,
  type WireOptions,
} from './wire/parameter.ts'
export { addTokenToUrl, takeTokenFromUrl } from './wire/url.ts'
export type { MoqtFieldScope, MoqtScope } from './write-scopes.ts'
