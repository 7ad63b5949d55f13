export type { Auth, Scheme } from './auth.ts'
export type { Algorithm } from './crypto/algorithms.ts'
export type { AuthEvent } from './events.ts'
export {
  type Adapter,
  type AdapterOptions,
  type AuthSource,
  createAdapter,
  type Framework,
} from './http/adapter.ts'
export { AuthError } from './http/error.ts'
export type { HttpRequest } from './http/request.ts'
export type {
  CnonceOptions,
  IntrospectionOptions,
  IssuerOptions,
  NonceOptions,
  ProofOptions,
  VerifierOptions,
} from './options.ts'
export type { Actx, ContextType } from './proof/context.ts'
export type { Rctx } from './proof/proof.ts'
export type { Reason } from './refusal.ts'
export { type MemoryReplayStoreOptions, memoryReplayStore } from './replay/memory.ts'
export type { ReplayStore } from './replay/store.ts'
export type { Accepted, Refused, Reply, Result } from './result.ts'
export { NO_ID, type Rule } from './rule/rule.ts'
export type { TokenPayload } from './token/token.ts'
export {
  createVerifier,
  type EnvelopeContext,
  type ProofCredential,
  type StrictRule,
  type Verifier,
} from './verifier.ts'
