import type { Auth } from '../model/auth.ts'
import { Refusal } from '../model/refusal.ts'
import type { Target } from '../model/target.ts'
import type { AccessToken } from '../model/token.ts'
import { find } from './expect.ts'
import type { Finder, PreparedRule } from './prepare.ts'
import { readScopes } from './scopes.ts'

/** Step 7: scopes, step-up, then the user's own check. */
export async function authorize(
  rule: PreparedRule,
  token: AccessToken,
  auth: Auth,
  target: Target,
  now: number,
): Promise<void> {
  const { anyScope } = rule
  const all = typeof rule.scope === 'function' ? await findScopes(rule.scope, target) : rule.scope
  const isGranted = (scope: string): boolean => token.scopes.includes(scope)
  if (all && !all.every(isGranted)) throw new Refusal('insufficient_scope', all, token.scopes)
  if (anyScope && !anyScope.some(isGranted)) throw new Refusal('insufficient_scope', anyScope, token.scopes)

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

function findScopes(finder: Finder, target: Target): Promise<string[]> {
  const read = async (request: never): Promise<string[]> => {
    const found = await finder(request)
    return Array.isArray(found) && found.length === 0 ? [] : readScopes(found, 'scope')
  }
  return find(read, target, 'scope', Array.isArray)
}
