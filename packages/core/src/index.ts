export {
  type Adapter,
  type AdapterOptions,
  type AuthSource,
  createAdapter,
  type Framework,
  type ObservingAdapter,
} from './api/adapter.ts'
export { type ExpiryOptions, expirySignal } from './api/expiry.ts'
export type { IssuerOptions, ProofOptions, VerifierOptions } from './api/options.ts'
export { createVerifier } from './api/verifier.ts'
export type {
  EnvelopeContext,
  KeyProof,
  ProofCredential,
  StrictRule,
  Verifier,
} from './api/verifier-types.ts'
export { AuthError } from './http/error.ts'
export type { HttpRequest } from './http/request.ts'
export type { IntrospectionOptions } from './issuer/introspection-options.ts'
export type { Algorithm } from './model/algorithms.ts'
export type { Auth, Scheme } from './model/auth.ts'
export type { Actx, ContextType, Rctx } from './model/proof.ts'
export type { Reason } from './model/refusal.ts'
export type { Accepted, AuthEvent, KeyProofResult, Refused, Reply, Result } from './model/result.ts'
export { NO_ID } from './model/target.ts'
export type { TokenPayload } from './model/token.ts'
export type { CnonceOptions } from './proof/cnonce.ts'
export type { NonceOptions } from './proof/nonce.ts'
export { type MemoryReplayStoreOptions, memoryReplayStore } from './replay/memory.ts'
export { ReplayFenceError, type ReplayStore } from './replay/store.ts'
export type { BindRule } from './rule/bind.ts'
export type { ClaimCondition, Rule } from './rule/rule.ts'
