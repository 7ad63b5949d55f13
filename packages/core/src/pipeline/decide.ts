import { Refusal } from '../model/refusal.ts'
import type { Result } from '../model/result.ts'
import type { Credential } from '../model/target.ts'
import { checkLifetime } from '../token/claims.ts'
import { printable } from '../util/printable.ts'
import { verifyAgain } from './again.ts'
import { verifyBearer } from './bearer.ts'
import type { Admitted, Check } from './check.ts'
import { accept, refuse } from './outcome.ts'
import { verifyPossession } from './pipeline.ts'

/** Judges a request. `owner` stands for it, so that a second guard finds the first one's work. */
export async function decide(check: Check, owner?: object): Promise<Result> {
  const { credential, policies } = check
  const { scheme } = credential
  try {
    checkScheme(check)
    const earlier = owner && policies.verified.get(owner)
    if (earlier && isSameCredential(earlier.verified.check.credential, credential)) {
      const admitted = await verifyAgain(earlier, check)
      policies.verified.set(owner, admitted)
      return await accept(admitted, check)
    }
    const admitted = await (scheme === 'Bearer' ? verifyBearer(check) : verifyPossession(check))
    if (owner) policies.verified.set(owner, admitted)
    const { clientId, jkt, proof } = admitted.auth
    policies.emit?.({ type: 'accepted', scheme, clientId, jkt, jti: printable(proof?.jti) })
    return await accept(admitted, check)
  } catch (error) {
    return refuse(error, scheme, check)
  }
}

/** Judges a caller under a further rule, perhaps long after its request. */
export async function decideAgain(earlier: Admitted, rule: Check['rule']): Promise<Result> {
  const check = { ...earlier.verified.check, rule }
  const { credential, policies } = check
  try {
    checkScheme(check)
    checkLifetime(earlier.verified.token, policies.now(), policies.token.clockSkew)
    // The guard may have bound the proof to values of its own, which a rule that is silent on them leaves be.
    return await accept(await verifyAgain(earlier, check, rule.bindsProof), check)
  } catch (error) {
    const resource = rule.resource ?? earlier.verified.check.rule.resource
    return refuse(error, credential.scheme, { ...check, rule: { ...rule, resource } })
  }
}

export function checkScheme({ credential: { scheme }, rule }: Check): void {
  if (!rule.schemes.includes(scheme)) throw new Refusal('scheme_not_accepted', rule.schemes, scheme)
}

function isSameCredential(a: Credential, b: Credential): boolean {
  return a.scheme === b.scheme && a.proof === b.proof && a.token === b.token
}
