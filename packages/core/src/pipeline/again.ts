import type { AccessToken } from '../model/token.ts'
import { checkFresh } from '../proof/freshness.ts'
import { authorize } from '../rule/authorize.ts'
import { expectedOf } from '../rule/expect.ts'
import { checkBearerBinding, checkKeyBinding } from '../token/binding.ts'
import { Caller } from './caller.ts'
import type { Admitted, Check } from './check.ts'
import { checkBinding, checkToken } from './steps.ts'

/** Claims that grant nothing, and that an introspection response often spells differently from the JWT. */
const PROTOCOL_CLAIMS = ['aud', 'exp', 'nbf', 'iat', 'jti', 'token_type']

/** A rule that names no resource stays within that of the rule before it. */
export function following({ verified }: Admitted, check: Check): Check {
  const { resource = verified.check.rule.resource } = check.rule
  return resource === check.rule.resource ? check : { ...check, rule: { ...check.rule, resource } }
}

/** Judges a request at a further guard, and records that guard for the rules that follow. */
export async function verifyNextGuard(earlier: Admitted, check: Check): Promise<Admitted> {
  const admitted = await verifyAgain(earlier, check)
  admitted.verified.guards?.push(check)
  return admitted
}

/** For a further rule on one request: every check that depends on the rule, and no second claim. */
export async function verifyAgain(earlier: Admitted, check: Check, checksBinding = true): Promise<Admitted> {
  const { credential, target, rule, policies } = check
  let { auth, verified } = earlier
  const { raw, possession, verifiedAt } = verified
  verified.guards ??= [verified.check]
  const { guards } = verified
  const expected = await expectedOf(rule, target, credential.scheme)
  if (possession) {
    // As of the first verdict: a slow upload between two guards does not age the proof.
    checkFresh(possession.time, verifiedAt, rule.maxAge, policies.proof.clockSkew)
    if (checksBinding) checkBinding(possession.proof, expected, check)
  }

  const before = verified.check.rule
  if (rule.introspect || rule.resource !== before.resource) {
    // What the issuer has said for an earlier rule must not give way to the token's own claims.
    const stricter = { ...check, rule: { ...rule, introspect: rule.introspect || before.introspect } }
    const token = await checkToken(raw, possession, expected, stricter)
    await (possession
      ? checkKeyBinding(token, possession.signer)
      : checkBearerBinding(token, target, policies.token))
    verified = { ...verified, check: stricter, token }
    auth = new Caller(verified)
    // The issuer may have withdrawn a scope or a role that an earlier guard relied on.
    if (haveClaimsChanged(earlier.verified.token, token)) {
      for (const guard of guards) await authorize(guard.rule, token, auth, guard.target, policies.now())
    }
  }

  await authorize(rule, verified.token, auth, target, policies.now())
  return { auth, verified }
}

/** Whether the token has lost a scope, or a claim has another value. If not, no rule's function is called twice. */
function haveClaimsChanged(before: AccessToken, after: AccessToken): boolean {
  const hasChanged = (name: string): boolean =>
    !PROTOCOL_CLAIMS.includes(name) &&
    JSON.stringify(before.payload[name]) !== JSON.stringify(after.payload[name])
  return (
    before.scopes.some((scope) => !after.scopes.includes(scope)) ||
    Object.keys(before.payload).some(hasChanged)
  )
}
