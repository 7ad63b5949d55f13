import type { Result } from '../model/result.ts'
import type { Target } from '../model/target.ts'
import { verifyCredential } from '../pipeline/verify-request.ts'
import { prepareRule } from '../rule/prepare.ts'
import * as option from '../util/option.ts'
import { policiesByVerifier } from './registry.ts'
import type { StrictRule, Verifier } from './verifier-types.ts'

/**
 * Verifies a Bearer token that came over a protocol other than HTTP. A bound token never passes. The rule's
 * functions receive `context`.
 */
export function verifyBearerToken<Context extends { method: string }>(
  verifier: Verifier,
  token: string,
  context: Context,
  rule: StrictRule<Context>,
): Promise<Result> {
  const policies =
    policiesByVerifier.get(verifier) ?? option.wrong('verifier', 'must come from createVerifier')
  const prepared = prepareRule(rule, policies.rule)
  const target: Target = { resources: [], query: '', method: context.method, request: context }
  // A verifier that accepts Bearer for its HTTP routes must not open other protocols to it, so the rule has to name it.
  const schemes = prepared.hasExplicitSchemes ? prepared.schemes : (['EPOP'] as const)
  return verifyCredential({
    credential: { scheme: 'Bearer', token },
    target,
    rule: { ...prepared, schemes },
    policies,
  })
}
