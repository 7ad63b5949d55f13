import type { Auth } from '../model/auth.ts'
import { Refusal } from '../model/refusal.ts'
import type { Target } from '../model/target.ts'
import type { AccessToken } from '../model/token.ts'
import { checkClaims } from './claims.ts'
import { callRuleFunction } from './expect.ts'
import { type PreparedRule, type RuleFunction, readScopes } from './prepare.ts'

/** Step 7 checks the scopes, the claims and step-up authentication, and then calls the application's `authorize`. */
export async function authorize(
  rule: PreparedRule,
  token: AccessToken,
  auth: Auth,
  target: Target,
  now: number,
): Promise<void> {
  const { anyScope } = rule
  const all = typeof rule.scope === 'function' ? await scopesFromRequest(rule.scope, target) : rule.scope
  const isGranted = (scope: string): boolean => token.scopes.includes(scope)
  if (all && !all.every(isGranted)) throw new Refusal('insufficient_scope', all, token.scopes)
  if (anyScope && !anyScope.some(isGranted)) throw new Refusal('insufficient_scope', anyScope, token.scopes)

  if (rule.claims) checkClaims(rule.claims, token.payload)
  checkStepUp(rule, token, now)

  if (rule.authorize && (await rule.authorize(auth, target.request as never)) !== true) {
    throw new Refusal('not_authorized')
  }
}

/** RFC 9470 §3. */
function checkStepUp({ acr, maxAuthAge }: PreparedRule, { payload }: AccessToken, now: number): void {
  if (acr && !acr.some((value) => value === payload.acr))
    throw new Refusal('step_up_required', acr, payload.acr)
  if (maxAuthAge === undefined) return
  const age = typeof payload.auth_time === 'number' ? Math.floor(now / 1000) - payload.auth_time : Number.NaN
  if (!(age <= maxAuthAge)) {
    throw new Refusal('step_up_required', `a log-in within ${maxAuthAge} s`, payload.auth_time)
  }
}

function scopesFromRequest(ruleFunction: RuleFunction, target: Target): Promise<string[]> {
  const read = async (request: never): Promise<string[]> => {
    const found = await ruleFunction(request)
    return Array.isArray(found) && found.length === 0 ? [] : readScopes(found, 'scope')
  }
  return callRuleFunction(read, target, 'scope', Array.isArray)
}
