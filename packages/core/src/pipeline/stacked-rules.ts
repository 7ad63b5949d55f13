import type { AccessToken } from '../model/token.ts'
import { checkFresh } from '../proof/binding.ts'
import { authorize } from '../rule/authorize.ts'
import { expectedOf } from '../rule/expect.ts'
import { checkBearerBinding, checkKeyBinding } from '../token/binding.ts'
import { checkBoundBody, checkBoundHeaders } from './bind.ts'
import type { AuthorizedRequest, RequestContext } from './request-state.ts'
import { Caller } from './request-state.ts'
import { checkBinding, checkToken } from './shared-steps.ts'

/** Claims that grant nothing, and that an introspection response often spells differently from the JWT. */
const PROTOCOL_CLAIMS = ['aud', 'exp', 'nbf', 'iat', 'jti', 'token_type']

/** A rule without a `resource` inherits that of the previous rule. */
export function inheritResource({ verified }: AuthorizedRequest, context: RequestContext): RequestContext {
  const { resource = verified.context.rule.resource } = context.rule
  return resource === context.rule.resource ? context : { ...context, rule: { ...context.rule, resource } }
}

/** Applies a further guard's rule, and records that guard for the rules that follow. */
export async function applyNextGuard(
  earlier: AuthorizedRequest,
  context: RequestContext,
): Promise<AuthorizedRequest> {
  const authorized = await applyFurtherRule(earlier, context)
  authorized.verified.guards?.push(context)
  return authorized
}

/** Repeats every check that depends on the rule. It does not spend the proof a second time. */
export async function applyFurtherRule(
  earlier: AuthorizedRequest,
  context: RequestContext,
  checksBinding = true,
): Promise<AuthorizedRequest> {
  const { credential, target, rule, policies } = context
  let { auth, verified } = earlier
  const { raw, possession, verifiedAt } = verified
  verified.guards ??= [verified.context]
  const { guards } = verified
  const expected = await expectedOf(rule, target, credential.scheme)
  if (possession) {
    // The age is measured at the first guard, so that a slow upload between two guards does not expire the proof.
    checkFresh(possession.time, verifiedAt, rule.maxAge, policies.proof.clockSkew)
    if (checksBinding) checkBinding(possession.proof, expected, context)
    const boundBody = rule.bind && (await checkBoundHeaders(possession.proof, context))
    if (boundBody) await checkBoundBody(boundBody, context)
  }

  const before = verified.context.rule
  if (rule.introspect || rule.resource !== before.resource) {
    // If an earlier rule introspected the token, we must not fall back to the JWT's own, older claims.
    const stricter = { ...context, rule: { ...rule, introspect: rule.introspect || before.introspect } }
    const token = await checkToken(raw, possession, expected, stricter)
    await (possession
      ? checkKeyBinding(token, possession.signer)
      : checkBearerBinding(token, target, policies.token))
    verified = { ...verified, context: stricter, token }
    auth = new Caller(verified)
    // The issuer may have withdrawn a scope or a role that an earlier guard relied on.
    if (haveClaimsChanged(earlier.verified.token, token)) {
      for (const guard of guards) await authorize(guard.rule, token, auth, guard.target, policies.now())
    }
  }

  if (policies.token.checkNotRevoked) await policies.token.checkNotRevoked(auth)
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
