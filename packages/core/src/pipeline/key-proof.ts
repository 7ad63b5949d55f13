import { Refusal } from '../model/refusal.ts'
import type { KeyProofResult } from '../model/result.ts'
import type { Credential, Target } from '../model/target.ts'
import { checkFresh } from '../proof/binding.ts'
import { claimProof } from '../replay/claim.ts'
import type { PreparedRule } from '../rule/prepare.ts'
import { printable } from '../util/printable.ts'
import { checkProof } from './pipeline.ts'
import type { Policies } from './request-state.ts'
import { nextNonceHeaders, refusedResult } from './results.ts'
import { checkScheme, readProof } from './shared-steps.ts'
import { detailsOf, type Trace } from './trace.ts'

/** Runs steps 1 to 4 and 6 on a proof that has no token yet. Both `read…` functions may throw a `Refusal`. */
export async function verifyKeyProof(
  readCredential: () => Credential | undefined,
  readTarget: () => Target,
  defaultRule: PreparedRule,
  policies: Policies,
  trace: Trace | undefined,
): Promise<KeyProofResult> {
  const rule = { ...defaultRule, schemes: defaultRule.schemes.filter((scheme) => scheme !== 'Bearer') }
  let credential: Credential | undefined
  try {
    credential = readCredential()
    if (!credential) throw new Refusal('no_credential')
    const context = { credential, target: readTarget(), rule, policies }
    checkScheme(context)
    const proof = readProof(context)
    // A proof that was made for using a token must not be accepted for obtaining one.
    if ((proof.ntk ?? proof.ath) !== undefined) throw new Refusal('proof_malformed', 'no ntk or ath')
    const { signer, time } = (await checkProof(proof, context)).possession
    await claimProof(proof.jti, time.at, policies.replay)
    checkFresh(time, policies.now(), rule.maxAge, policies.proof.clockSkew)
    policies.emit?.(
      {
        type: 'accepted',
        scheme: credential.scheme,
        jkt: signer.jkt,
        jti: printable(proof.jti),
        ...detailsOf(trace),
      },
      trace?.request,
    )
    return { ok: true, jkt: signer.jkt, headers: await nextNonceHeaders(time, rule.maxAge, policies) }
  } catch (error) {
    return refusedResult(error, credential?.scheme, { rule, policies, trace })
  }
}
