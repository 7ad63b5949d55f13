import { nonceHeaders, refusalReply } from '../http/response.ts'
import type { Scheme } from '../model/auth.ts'
import type { ProofTime } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import type { Accepted, Refused } from '../model/result.ts'
import { printable } from '../util/printable.ts'
import type { Admitted, Check, Policies } from './check.ts'

/** The result and the event for a `Refusal`. Any other exception is the application's, and goes on to it. */
export async function refuse(
  error: unknown,
  scheme: Scheme | undefined,
  { rule, policies, metadataUrl }: Pick<Check, 'rule' | 'policies' | 'metadataUrl'>,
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

export async function accept({ auth, verified }: Admitted, { rule, policies }: Check): Promise<Accepted> {
  const { possession, token } = verified
  const maxAge = Math.min(rule.maxAge, token.proofWindow ?? rule.maxAge)
  return {
    ok: true,
    auth,
    headers: possession?.time.by === 'nonce' ? await nextNonce(possession.time, maxAge, policies) : {},
  }
}

/** RFC 9449 §8.2: hands out the next nonce before this one runs out. */
export async function nextNonce(
  time: ProofTime,
  maxAge: number,
  { proof, now }: Policies,
): Promise<Accepted['headers']> {
  const isHalfSpent = time.by === 'nonce' && now() - time.at > (maxAge * 1000) / 2
  return proof.nonces && isHalfSpent ? nonceHeaders(await proof.nonces.issue(now())) : {}
}
