import type { Reason } from '@epop/core'
import { Refusal } from '@epop/core/internal/formats'
import { isMap, type LabelMap, listOf } from '../cbor/type-checks.ts'
import { readRegistered } from '../cwt/claims.ts'
import { CLAIMS } from '../labels.ts'
import { allHold, anyHolds, type ClaimResult } from './match.ts'
import type { ClaimCheck } from './options.ts'
import { type Evaluation, evaluateClaim } from './restrictions.ts'

/** The result of evaluating a claim or a claim set. */
interface Outcome {
  result: ClaimResult
  /** Whether the claim that `grantedBy` names holds here, outside any `nor`. */
  grants: boolean
  /** The claim to report if the result is not `true`. */
  label?: unknown
}

const REASONS = new Map<unknown, Reason>([
  [CLAIMS.iss, 'token_issuer'],
  [CLAIMS.aud, 'token_audience'],
  [CLAIMS.exp, 'token_expired'],
  [CLAIMS.nbf, 'token_not_yet_valid'],
])

/** Refuses unless every claim holds for this request. Every branch is evaluated, so their order does not matter. */
export async function checkClaims(claims: LabelMap, evaluation: Evaluation): Promise<void> {
  const { grantedBy } = evaluation.policy
  const { result, grants, label } = await evaluateSet(claims, false, evaluation)
  if (result !== true) {
    const reason = REASONS.get(label) ?? (label === grantedBy ? 'not_authorized' : 'token_restricted')
    throw new Refusal(
      reason,
      `claim ${label} to hold`,
      result === false ? 'it does not' : 'cannot evaluate it',
    )
  }
  if (grantedBy !== undefined && !grants) throw new Refusal('not_authorized', `a grant in claim ${grantedBy}`)
}

async function evaluateSet(claims: LabelMap, nested: boolean, evaluation: Evaluation): Promise<Outcome> {
  const { labels, checks, grantedBy } = evaluation.policy
  if (nested) readRegistered(claims)
  const outcomes: Outcome[] = []
  for (const [label, value] of claims) {
    if (label === labels.or || label === labels.nor || label === labels.and) {
      outcomes.push(await evaluateComposite(label, value, evaluation))
      continue
    }
    const evaluated = evaluateClaim(label, claims, nested, evaluation)
    let result = evaluated instanceof Promise ? await evaluated : evaluated
    // The user's check decides a claim that we cannot evaluate. It cannot overrule a refusal.
    const check = checks.get(label)
    if (check && result !== false) result = await runUserCheck(check, value, nested, evaluation)
    outcomes.push({ result, grants: label === grantedBy, label })
  }
  return allOf(outcomes)
}

/**
 * Evaluates `or`, `nor` or `and` (draft-lemmons-cose-composite-claims). The limit on CBOR nesting bounds the
 * recursion.
 */
async function evaluateComposite(label: number, value: unknown, evaluation: Evaluation): Promise<Outcome> {
  const { labels } = evaluation.policy
  const branches: Outcome[] = []
  for (const claims of listOf(value, isMap, 'a list of claim sets in or, nor and and')) {
    branches.push(await evaluateSet(claims, true, evaluation))
  }
  if (label === labels.and) return allOf(branches)
  const result = anyHolds(branches.map((branch) => branch.result))
  if (label === labels.nor)
    return { result: result === undefined ? undefined : !result, grants: false, label }
  // Report an expired branch first, which tells the client that a new token would help.
  const reported = branches.find((branch) => branch.label === CLAIMS.exp) ?? branches[0]
  return { result, grants: branches.some((branch) => branch.result && branch.grants), label: reported?.label }
}

function allOf(outcomes: readonly Outcome[]): Outcome {
  const failed = outcomes.filter(({ result }) => result !== true)
  const reported = failed.find(({ label }) => label !== CLAIMS.exp) ?? failed[0]
  return {
    result: allHold(failed.map(({ result }) => result)),
    grants: outcomes.some(({ grants }) => grants),
    label: reported?.label,
  }
}

async function runUserCheck(
  check: ClaimCheck<never>,
  value: unknown,
  nested: boolean,
  { use }: Evaluation,
): Promise<ClaimResult> {
  try {
    const result = await check(value, { request: use.request as never, now: use.now, nested })
    return typeof result === 'boolean' ? result : undefined
  } catch (error) {
    // A check from `@epop/moqt` throws a `Refusal` to refuse the whole token.
    if (error instanceof Refusal) throw error
    return undefined
  }
}
