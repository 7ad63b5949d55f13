import { isHttp1 } from '../http/body.ts'
import { nonceHeaders, refusalReply } from '../http/response.ts'
import type { Scheme } from '../model/auth.ts'
import type { ProofTime } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import type { Accepted, Refused } from '../model/result.ts'
import { printable } from '../util/printable.ts'
import type { AuthorizedRequest, Policies, RequestContext } from './request-state.ts'
import { detailsOf } from './trace.ts'

/** A request can be refused before its credential or its target has been read. */
type RefusalContext = Pick<RequestContext, 'rule' | 'policies'> & Partial<RequestContext>

/** Builds the result for a `Refusal`, and emits its event. Any other exception is the application's, and is rethrown. */
export async function refusedResult(
  error: unknown,
  scheme: Scheme | undefined,
  { rule, policies, metadataUrl, trace, target }: RefusalContext,
): Promise<Refused> {
  if (!(error instanceof Refusal)) throw error
  const { reason, expected, received } = error
  const { status, headers, body } = refusalReply(
    error,
    scheme,
    rule,
    policies.http,
    metadataUrl?.(rule.resource),
  )
  // To keep the connection, Node would have to read the rest of the body.
  if (reason === 'body_too_large' && isHttp1(target?.bodySource)) headers.Connection = 'close'
  // Sending a nonce whenever the client could retry with DPoP saves it a round trip.
  if (policies.proof.nonces && scheme !== 'EPOP' && rule.schemes.includes('DPoP')) {
    Object.assign(headers, nonceHeaders(await policies.proof.nonces.issue(policies.now())))
  }
  policies.emit?.(
    {
      type: 'refused',
      reason,
      status,
      scheme,
      expected: printable(expected),
      received: printable(received),
      ...(trace?.wasAccepted && { wasAccepted: true }),
      ...detailsOf(trace),
    },
    trace?.request,
  )
  return { ok: false, status, headers, body, reason }
}

export async function acceptedResult(
  { auth, verified }: AuthorizedRequest,
  { rule, policies }: RequestContext,
): Promise<Accepted> {
  const { possession, token } = verified
  const maxAge = Math.min(rule.maxAge, token.proofWindow ?? rule.maxAge)
  return {
    ok: true,
    auth,
    headers: possession?.time.by === 'nonce' ? await nextNonceHeaders(possession.time, maxAge, policies) : {},
  }
}

/** RFC 9449 §8.2: sends a new nonce before the client's current one expires. */
export async function nextNonceHeaders(
  time: ProofTime,
  maxAge: number,
  { proof, now }: Policies,
): Promise<Accepted['headers']> {
  const isHalfExpired = time.by === 'nonce' && now() - time.at > (maxAge * 1000) / 2
  return proof.nonces && isHalfExpired ? nonceHeaders(await proof.nonces.issue(now())) : {}
}
