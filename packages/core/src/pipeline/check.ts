import type { HttpPolicy } from '../http/policy.ts'
import type { Auth } from '../model/auth.ts'
import type { Emit } from '../model/events.ts'
import type { Signer } from '../model/key.ts'
import type { Proof, ProofTime } from '../model/proof.ts'
import type { Credential, Target } from '../model/target.ts'
import type { AccessToken, RawToken } from '../model/token.ts'
import type { DpopPolicy } from '../proof/policy.ts'
import type { ReplayPolicy } from '../replay/claim.ts'
import type { PreparedRule, RulePolicy } from '../rule/prepare.ts'
import type { TokenPolicy } from '../token/policy.ts'
import type { Attachment } from '../util/attachment.ts'

/** One verifier: a policy for each stage. A stage is handed its own, and never this. */
export interface Policies {
  proof: DpopPolicy
  token: TokenPolicy
  rule: RulePolicy
  replay: ReplayPolicy
  http: HttpPolicy
  now: () => number
  emit: Emit | undefined
  /** Requests that a guard has accepted, for as long as the framework holds them. */
  verified: Attachment<object, Admitted>
}

/** One request under one rule. */
export interface Check {
  credential: Credential
  target: Target
  rule: PreparedRule
  policies: Policies
  /** Where the resource's metadata is, for challenges. */
  metadataUrl?: (resource: string | undefined) => string | undefined
}

/** A proof that is fresh, made for this request, and signed by its key. */
export interface Possession {
  proof: Proof
  signer: Signer
  time: ProofTime
}

/** An authentic caller, with what a further rule needs to judge it. */
export interface Verified {
  check: Check
  raw: RawToken
  token: AccessToken
  /** Unset for Bearer. */
  possession: Possession | undefined
  verifiedAt: number
  /** Every guard that the request has passed. It is set once a second rule is applied. */
  guards?: Check[]
}

/** A verdict of the pipeline: the caller as a handler sees it, and what stands behind that. */
export interface Admitted {
  auth: Auth
  verified: Verified
}
