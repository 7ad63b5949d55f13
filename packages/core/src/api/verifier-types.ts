import type { HttpRequest } from '../http/request.ts'
import type { Auth } from '../model/auth.ts'
import type { Actx } from '../model/context.ts'
import type { KeyProofResult, Result } from '../model/result.ts'
import type { NO_ID } from '../model/target.ts'
import type { Rule } from '../rule/rule.ts'

/** What an envelope must be made for, on a transport other than HTTP. */
export interface EnvelopeContext {
  res: string
  method: string
  /** Where the protocol has ids: this message's, or `NO_ID` if it has none. */
  id?: string | typeof NO_ID
}

/** A generic DPoP proof, a JWT or a CWT, and its access token. */
export interface ProofCredential {
  token: string | Uint8Array
  /** Without one, the token counts as Bearer: that scheme must be on, and the token unbound. */
  proof?: string | Uint8Array
  /** Any object that stands for one connection. A single-use token is then good for all of it, and for no other. */
  session?: object
}

/** A generic DPoP proof that comes with no token, and the context that it must carry. */
export interface KeyProof {
  proof: string | Uint8Array
  actx: Actx
}

/** A rule that lets no request through without a credential. */
export type StrictRule<Request> = Rule<Request> & { optional?: false }

/** Makes every accept-or-refuse decision. Bad input gives a result; a bad rule, a `TypeError`. */
export interface Verifier {
  /** Verifies a Fetch `Request`, or `{ method, url, headers }` as Node gives them. */
  verifyRequest<R extends HttpRequest>(request: R, rule?: StrictRule<R>): Promise<Result>
  verifyRequest<R extends HttpRequest>(request: R, rule?: Rule<R>): Promise<Result<Auth | undefined>>
  /** Verifies an EPOP envelope from any other transport. The rule's functions receive `context`. */
  verifyEnvelope<C extends EnvelopeContext>(token: string, context: C, rule?: StrictRule<C>): Promise<Result>
  /** Verifies a generic DPoP proof from any transport. The rule's functions receive `actx`. */
  verifyProof<C extends Actx>(credential: ProofCredential, actx: C, rule?: StrictRule<C>): Promise<Result>
  /**
   * Holds a caller that this verifier has accepted to a further rule, as in a GraphQL resolver. It spends
   * nothing. No caller gives a 401, and any other object a `TypeError`.
   */
  authorize<R = unknown>(auth: Auth | undefined, rule: StrictRule<R>): Promise<Result>
  authorize<R = unknown>(auth: Auth | undefined, rule: Rule<R>): Promise<Result<Auth | undefined>>
  /**
   * Verifies a proof that comes with no token yet, and gives the `jkt` to bind a new token to. Anyone can
   * make such a proof, and it fills the replay store: call this only once you know the user.
   */
  verifyKeyProof(request: HttpRequest | KeyProof): Promise<KeyProofResult>
  /** Loads the keys of the listed issuers, for start-up and health checks. Rejects with the cause if it cannot. */
  ready(): Promise<void>
  /** Checks a rule now, and gives a frozen copy that the calls above need not check again. */
  prepare<const R extends Rule<never>>(rule: R): Readonly<R>
}
