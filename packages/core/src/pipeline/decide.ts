import { Refusal } from '../model/refusal.ts'
import type { Result } from '../model/result.ts'
import type { Credential } from '../model/target.ts'
import { checkLifetime } from '../token/claims.ts'
import { printable } from '../util/printable.ts'
import { following, verifyAgain, verifyNextGuard } from './again.ts'
import { verifyBearer } from './bearer.ts'
import type { Admitted, Check } from './check.ts'
import { accept, refuse } from './outcome.ts'
import { verifyPossession } from './pipeline.ts'

/** Judges a request. `owner` stands for it, so that a second guard finds the first one's work. */
export async function decide(given: Check, owner?: object): Promise<Result> {
  const { credential, policies } = given
  const { scheme } = credential
  const held = owner && policies.verified.get(owner)
  const earlier = held && isSameCredential(held.verified.check.credential, credential) ? held : undefined
  const check = earlier ? following(earlier, given) : given
  try {
    checkScheme(check)
    const verify = scheme === 'Bearer' ? verifyBearer : verifyPossession
    const admitted = await (earlier ? verifyNextGuard(earlier, check) : verify(check))
    if (owner) policies.verified.set(owner, admitted)
    const { clientId, jkt, proof } = admitted.auth
    if (!earlier)
      policies.emit?.({
        type: 'accepted',
        scheme,
        clientId: printable(clientId),
        jkt,
        jti: printable(proof?.jti),
      })
    return await accept(admitted, check)
  } catch (error) {
    return refuse(error, scheme, check)
  }
}

/** Judges a caller under a further rule, perhaps long after its request. */
export async function decideAgain(earlier: Admitted, rule: Check['rule']): Promise<Result> {
  const check = following(earlier, { ...earlier.verified.check, rule })
  const { credential, policies } = check
  try {
    checkScheme(check)
    checkLifetime(earlier.verified.token, policies.now(), policies.token.clockSkew)
    // The guard may have bound the proof to values of its own, which a rule that is silent on them leaves be.
    return await accept(await verifyAgain(earlier, check, rule.bindsProof), check)
  } catch (error) {
    return refuse(error, credential.scheme, check)
  }
}

export function checkScheme({ credential: { scheme }, rule }: Check): void {
  if (!rule.schemes.includes(scheme)) throw new Refusal('scheme_not_accepted', rule.schemes, scheme)
}

function isSameCredential(a: Credential, b: Credential): boolean {
  return a.scheme === b.scheme && a.proof === b.proof && a.token === b.token
}
