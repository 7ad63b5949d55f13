// The entry points of the pipeline. They catch each `Refusal`, and return it as a result.
import { isExcepted } from '../http/except.ts'
import { fromApplication } from '../http/frameworks.ts'
import { requirePublicUrls } from '../http/public-url.ts'
import { type HttpRequest, readCredential } from '../http/request.ts'
import { targetOf } from '../http/target.ts'
import type { Auth } from '../model/auth.ts'
import type { Awaitable } from '../model/awaitable.ts'
import { Refusal } from '../model/refusal.ts'
import type { Result } from '../model/result.ts'
import type { Credential } from '../model/target.ts'
import type { PreparedRule } from '../rule/prepare.ts'
import { checkLifetime } from '../token/claims.ts'
import { printable } from '../util/printable.ts'
import { checkBodyNotLost } from './bind.ts'
import { verifyWithProof } from './pipeline.ts'
import type { AuthorizedRequest, Policies, RequestContext } from './request-state.ts'
import { acceptedResult, refusedResult } from './results.ts'
import { checkScheme, verifyBearer } from './shared-steps.ts'
import { applyFurtherRule, applyNextGuard, inheritResource } from './stacked-rules.ts'
import { detailsOf, startTrace, type Trace, traceCaller } from './trace.ts'

/** What a framework's guard passes along. `native` is its own request object, which the rule's functions receive. */
export interface GuardContext {
  native: object
  metadataUrl: RequestContext['metadataUrl']
  /** An observer passes its own trace. */
  trace?: Trace
}

/** Reads an HTTP request's credential and target, and runs the pipeline on them. */
export function verifyHttp(
  given: HttpRequest,
  rule: PreparedRule,
  policies: Policies,
  guard?: GuardContext,
): Awaitable<Result<Auth | undefined>> {
  requirePublicUrls(policies.http.publicUrls)
  const request = guard ? given : fromApplication(given)
  if (rule.except && isExcepted(rule.except, request, policies.http))
    return { ok: true, auth: undefined, headers: {} }
  const metadataUrl = guard?.metadataUrl
  const trace = policies.emit && (guard?.trace ?? startTrace(guard?.native ?? given, request))
  let credential: Credential | undefined
  try {
    credential = readCredential(request, rule.optional, policies.http.authorizationHeader)
    if (trace) trace.scheme = credential?.scheme
    if (!credential && rule.optional) return { ok: true, auth: undefined, headers: {} }
    if (!credential) throw new Refusal('no_credential')
    const target = targetOf(request, guard?.native ?? given, policies.http)
    return verifyCredential({ credential, target, rule, policies, metadataUrl, trace }, guard?.native)
  } catch (error) {
    return refusedResult(error, credential?.scheme, { rule, policies, metadataUrl, trace })
  }
}

/** Verifies a credential. The result is stored on `request`, so that a second guard does not spend the proof again. */
export async function verifyCredential(given: RequestContext, request?: object): Promise<Result> {
  const { credential, policies } = given
  const { scheme } = credential
  if (policies.emit) given.trace ??= startTrace()
  const stored = request && policies.verified.get(request)
  const earlier =
    stored && isSameCredential(stored.verified.context.credential, credential) ? stored : undefined
  const context = earlier ? inheritResource(earlier, given) : given
  const { trace } = context
  if (earlier) traceEarlier(trace, earlier)
  try {
    checkScheme(context)
    const verify = scheme === 'Bearer' ? verifyBearer : verifyWithProof
    const authorized = await (earlier ? applyNextGuard(earlier, context) : verify(context))
    checkBodyNotLost(context)
    if (request) policies.verified.set(request, authorized)
    if (!earlier) {
      const { jti } = authorized.auth.proof ?? {}
      policies.emit?.({ type: 'accepted', scheme, jti: printable(jti), ...detailsOf(trace) }, trace?.request)
    }
    return await acceptedResult(authorized, context)
  } catch (error) {
    return refusedResult(error, scheme, context)
  }
}

/** Applies a further rule to an accepted caller. This may happen long after the request, as on a WebSocket. */
export async function authorizeCaller(
  earlier: AuthorizedRequest,
  rule: RequestContext['rule'],
): Promise<Result> {
  const first = earlier.verified.context
  const trace = first.trace && { ...first.trace, startedAt: performance.now() }
  traceEarlier(trace, earlier)
  const context = inheritResource(earlier, { ...first, rule, trace })
  const { credential, policies } = context
  try {
    checkScheme(context)
    checkLifetime(earlier.verified.token, policies.now(), policies.token.clockSkew)
    // The guard may have expected values other than the request's, so a rule that sets none skips the binding check.
    const authorized = await applyFurtherRule(earlier, context, rule.bindsProof)
    checkBodyNotLost(context)
    return await acceptedResult(authorized, context)
  } catch (error) {
    return refusedResult(error, credential.scheme, context)
  }
}

function traceEarlier(trace: Trace | undefined, { verified }: AuthorizedRequest): void {
  traceCaller(trace, verified.token, verified.possession?.signer.jkt)
  if (trace) trace.wasAccepted = true
}

function isSameCredential(a: Credential, b: Credential): boolean {
  return a.scheme === b.scheme && a.proof === b.proof && a.token === b.token
}
