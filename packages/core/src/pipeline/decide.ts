import { nonceHeaders, refusalReply } from '../http/response.ts'
import type { Scheme } from '../model/auth.ts'
import { Refusal } from '../model/refusal.ts'
import type { Accepted, Refused, Result } from '../model/result.ts'
import type { Credential } from '../model/target.ts'
import type { PreparedRule } from '../rule/prepare.ts'
import { printable } from '../util/printable.ts'
import type { Check, Policies, Verified } from './check.ts'
import { verifyAgain, verifyBearer, verifyPossession } from './pipeline.ts'

/** What HTTP guards add to a check. */
export interface GuardContext {
  /** Stands for one request, so that a second guard on it finds the first one's work. */
  owner?: object
  /** Where the resource's metadata is, for challenges. */
  metadataUrl?: () => string | undefined
}

/** Runs the pipeline, and turns its outcome into a result and an event. */
export async function decide(check: Check, context: GuardContext = {}): Promise<Result> {
  const { credential, rule, policies } = check
  const { scheme } = credential
  try {
    if (!rule.schemes.includes(scheme)) throw new Refusal('scheme_not_accepted', rule.schemes, scheme)
    const earlier = context.owner && policies.verified.get(context.owner)
    if (earlier && isSameCredential(earlier.credential, credential)) {
      return await accept(await verifyAgain(earlier, check), check)
    }
    const verified = await (scheme === 'Bearer' ? verifyBearer(check) : verifyPossession(check))
    if (context.owner) policies.verified.set(context.owner, verified)
    const { clientId, jkt, proof } = verified.auth
    policies.emit?.({ type: 'accepted', scheme, clientId, jkt, jti: printable(proof?.jti) })
    return await accept(verified, check)
  } catch (error) {
    return refuse(error, scheme, rule, policies, context)
  }
}

/** The result for a `Refusal`. Any other exception is the application's, and goes on to it. */
export async function refuse(
  error: unknown,
  scheme: Scheme | undefined,
  rule: PreparedRule,
  policies: Policies,
  context: GuardContext = {},
): Promise<Refused> {
  if (!(error instanceof Refusal)) throw error
  const { reason, expected, received } = error
  const { status, headers, body } = refusalReply(error, scheme, rule, policies.http, context.metadataUrl?.())
  // A nonce goes with every refusal that DPoP could answer, which saves the client a round trip.
  if (policies.proof.nonces && scheme !== 'EPOP' && rule.schemes.includes('DPoP')) {
    Object.assign(headers, nonceHeaders(await policies.proof.nonces.issue(policies.now())))
  }
  policies.emit?.({
    type: 'refused',
    reason,
    status,
    scheme,
    expected: printable(expected),
    received: printable(received),
  })
  return { ok: false, status, headers, body, reason }
}

/** RFC 9449 §8.2: hands out the next nonce before this one runs out. */
async function accept({ auth, possession }: Verified, { rule, policies }: Check): Promise<Accepted> {
  const { nonces, now } = policies.proof
  const isHalfSpent = possession?.time.by === 'nonce' && now() - possession.time.at > (rule.maxAge * 1000) / 2
  return { ok: true, auth, headers: nonces && isHalfSpent ? nonceHeaders(await nonces.issue(now())) : {} }
}

function isSameCredential(a: Credential, b: Credential): boolean {
  return a.scheme === b.scheme && a.proof === b.proof && a.token === b.token
}
