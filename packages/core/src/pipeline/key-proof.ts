import { Refusal } from '../model/refusal.ts'
import type { KeyProofResult } from '../model/result.ts'
import type { Credential, Target } from '../model/target.ts'
import { checkFresh } from '../proof/freshness.ts'
import { claimProof } from '../replay/claim.ts'
import type { PreparedRule } from '../rule/prepare.ts'
import { printable } from '../util/printable.ts'
import type { Policies } from './check.ts'
import { checkScheme } from './decide.ts'
import { nextNonce, refuse } from './outcome.ts'
import { checkProof } from './pipeline.ts'
import { readProof } from './steps.ts'

/** A proof with no token yet has steps 1 to 4 and 6. The two readers may throw a `Refusal`. */
export async function decideKeyProof(
  readCredential: () => Credential | undefined,
  readTarget: () => Target,
  defaultRule: PreparedRule,
  policies: Policies,
): Promise<KeyProofResult> {
  const rule = { ...defaultRule, schemes: defaultRule.schemes.filter((scheme) => scheme !== 'Bearer') }
  let credential: Credential | undefined
  try {
    credential = readCredential()
    if (!credential) throw new Refusal('no_credential')
    const check = { credential, target: readTarget(), rule, policies }
    checkScheme(check)
    const proof = readProof(check)
    // A proof that was made to spend a token must not also obtain one.
    if ((proof.ntk ?? proof.ath) !== undefined) throw new Refusal('proof_malformed', 'no ntk or ath')
    const { signer, time } = (await checkProof(proof, check)).possession
    await claimProof(proof.jti, time.at, policies.replay)
    checkFresh(time, policies.now(), rule.maxAge, policies.proof.clockSkew)
    policies.emit?.({
      type: 'accepted',
      scheme: credential.scheme,
      jkt: signer.jkt,
      jti: printable(proof.jti),
    })
    return { ok: true, jkt: signer.jkt, headers: await nextNonce(time, rule.maxAge, policies) }
  } catch (error) {
    return refuse(error, credential?.scheme, { rule, policies })
  }
}
