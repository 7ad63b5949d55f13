import type { HttpPolicy } from '../http/policy.ts'
import type { Auth, Scheme } from '../model/auth.ts'
import type { ImportedProofKey } from '../model/key.ts'
import type { Proof, ProofTime } from '../model/proof.ts'
import type { Emit } from '../model/result.ts'
import type { Credential, Target } from '../model/target.ts'
import type { AccessToken, RawToken, TokenPayload } from '../model/token.ts'
import type { DpopPolicy } from '../proof/policy.ts'
import type { ReplayPolicy } from '../replay/claim.ts'
import type { PreparedRule, RulePolicy } from '../rule/prepare.ts'
import type { TokenPolicy } from '../token/policy.ts'
import type { Attachment } from '../util/attachment.ts'
import type { Trace } from './trace.ts'

/** A verifier's settings, as one policy for each stage. A stage receives only its own policy. */
export interface Policies {
  proof: DpopPolicy
  token: TokenPolicy
  rule: RulePolicy
  replay: ReplayPolicy
  http: HttpPolicy
  now: () => number
  emit: Emit | undefined
  /** Set when an observer runs the pipeline. It has timed out once the request has gone on without it. */
  observer?: { hasTimedOut: () => boolean }
  /** The first guard's result, stored on the framework's request object for the guards that follow. */
  verified: Attachment<object, AuthorizedRequest>
}

/** The input of the pipeline: one request and one rule. */
export interface RequestContext {
  credential: Credential
  target: Target
  rule: PreparedRule
  policies: Policies
  /** Returns the URL of the resource's metadata, which challenges include. */
  metadataUrl?: (resource: string | undefined) => string | undefined
  trace?: Trace
}

/** A proof that is fresh, made for this request, and signed by its key. */
export interface Possession {
  proof: Proof
  signer: ImportedProofKey
  time: ProofTime
}

/** An authenticated request, with all that is needed to apply a further rule to it. */
export interface VerifiedRequest {
  context: RequestContext
  raw: RawToken
  token: AccessToken
  /** Unset for Bearer. */
  possession: Possession | undefined
  verifiedAt: number
  /** Every guard that the request has passed. It is set once a second rule is applied. */
  guards?: RequestContext[]
}

/** The output of the pipeline: the `auth` that a handler sees, and the verified request that it came from. */
export interface AuthorizedRequest {
  auth: Auth
  verified: VerifiedRequest
}

/** Keeps the token in a private field, so that loggers, `JSON.stringify` and copies of this object omit it. */
export class Caller implements Auth {
  readonly #verified: VerifiedRequest
  scheme: Scheme
  payload: TokenPayload
  scopes: string[]
  clientId: string | undefined
  expiresAt: number | undefined
  jkt: string | undefined
  proof: Auth['proof']

  constructor(verified: VerifiedRequest) {
    const { context, token, possession } = verified
    const proof = possession?.proof
    this.#verified = verified
    this.scheme = context.credential.scheme
    this.payload = token.payload
    this.scopes = [...token.scopes]
    this.clientId = token.clientId
    this.expiresAt = token.expiresAt
    this.jkt = possession?.signer.jkt
    this.proof = proof && { jti: proof.jti, iat: proof.iat, rctx: proof.rctx && { ...proof.rctx } }
    if (this.proof && proof?.actx) this.proof.actx = { ...proof.actx }
  }

  get token(): string {
    return this.#verified.token.text
  }

  /** Returns the request of an `auth` that the pipeline created, or `undefined` for any other value. */
  static verifiedRequestOf(auth: unknown): VerifiedRequest | undefined {
    return typeof auth === 'object' && auth !== null && #verified in auth ? auth.#verified : undefined
  }
}
