// For the other @epop packages, which pin this one's exact version. Not public: any release may change it.
export { backend } from '#crypto'
export { ALGORITHMS, CURVES, webCryptoParameters } from './crypto/algorithms.ts'
export type { HmacKey } from './crypto/backend.ts'
export {
  hasPrivateMembers,
  PRIVATE_MEMBERS,
  type PublicJwk,
  readPublicJwk,
  thumbprint,
} from './crypto/jwk.ts'
export { printable, safeEmitter } from './events.ts'
export { METADATA_PATH } from './http/metadata.ts'
export { readCredential } from './http/request.ts'
export { parseHttpUrl, parseRequestTarget } from './http/url.ts'
export { MAX_CREDENTIAL } from './limits.ts'
export { checkRctx, type Expected, toResource } from './proof/binding.ts'
export { checkCnonce, checkCnoncePresent, computeCnonce, deriveCnonceKey } from './proof/cnonce.ts'
export type { ContextTypes } from './proof/context.ts'
export { DPOP_TYPE, GENERIC_TYPE } from './proof/dpop.ts'
export { checkDeclaredKey, ENVELOPE_TYPE, readEnvelope } from './proof/envelope.ts'
export { checkFresh } from './proof/freshness.ts'
export { decodePart, rememberHeader } from './proof/jws.ts'
export { checkSignature, type Signer } from './proof/key.ts'
export { PROOF_OPTIONS, type ProofPolicy, readProofPolicy } from './proof/policy.ts'
export type { ParsedProof, Proof, ProofFormat } from './proof/proof.ts'
export { messageOf, Refusal } from './refusal.ts'
export { claim, claimProof } from './replay/claim.ts'
export { readScopes } from './rule/scopes.ts'
export { fetchJson, isSecureUrl } from './token/fetch-json.ts'
export { jwtHeaderOf } from './token/jwt.ts'
export type { AccessToken, TokenFormat, TokenUse } from './token/token.ts'
export { Cache } from './util/cache.ts'
export { deepFreeze, isObject, parseObject } from './util/json.ts'
export * as option from './util/option.ts'
export type { Awaitable, JsonObject } from './util/types.ts'
export { settingsOf } from './verifier.ts'
