import type { Reason } from '@epop/core'
import { Refusal } from '@epop/core/internal/formats'
import { isMap, type LabelMap, listOf } from '../cbor/type-checks.ts'
import { readRegistered } from '../cwt/claims.ts'
import { CLAIMS } from '../labels.ts'
import { type Answer, all, any } from './match.ts'
import type { ClaimCheck } from './options.ts'
import { judgeClaim, type Situation } from './restrictions.ts'

/** How a claim, or a set of them, came out. */
interface Outcome {
  answer: Answer
  /** Whether the granting claim holds in it, outside any `nor`. */
  grants: boolean
  /** The claim to blame, unless the answer is true. */
  label?: unknown
}

const REASONS = new Map<unknown, Reason>([
  [CLAIMS.iss, 'token_issuer'],
  [CLAIMS.aud, 'token_audience'],
  [CLAIMS.exp, 'token_expired'],
  [CLAIMS.nbf, 'token_not_yet_valid'],
])

/** Refuses unless every claim holds for this use. No branch is skipped, so their order changes nothing. */
export async function checkClaims(claims: LabelMap, situation: Situation): Promise<void> {
  const { grantedBy } = situation.policy
  const { answer, grants, label } = await evaluateSet(claims, false, situation)
  if (answer !== true) {
    const reason = REASONS.get(label) ?? (label === grantedBy ? 'not_authorized' : 'token_restricted')
    throw new Refusal(
      reason,
      `claim ${label} to hold`,
      answer === false ? 'it does not' : 'cannot evaluate it',
    )
  }
  if (grantedBy !== undefined && !grants) throw new Refusal('not_authorized', `a grant in claim ${grantedBy}`)
}

async function evaluateSet(claims: LabelMap, nested: boolean, situation: Situation): Promise<Outcome> {
  const { labels, checks, grantedBy } = situation.policy
  if (nested) readRegistered(claims)
  const outcomes: Outcome[] = []
  for (const [label, value] of claims) {
    if (label === labels.or || label === labels.nor || label === labels.and) {
      outcomes.push(await evaluateComposite(label, value, situation))
      continue
    }
    const judged = judgeClaim(label, claims, nested, situation)
    let answer = judged instanceof Promise ? await judged : judged
    // The user's check settles what we cannot evaluate. It cannot overrule our "no".
    const check = checks.get(label)
    if (check && answer !== false) answer = await ask(check, value, nested, situation)
    outcomes.push({ answer, grants: label === grantedBy, label })
  }
  return allOf(outcomes)
}

/** draft-lemmons-cose-composite-claims. The limit on CBOR nesting bounds the recursion. */
async function evaluateComposite(label: number, value: unknown, situation: Situation): Promise<Outcome> {
  const { labels } = situation.policy
  const branches: Outcome[] = []
  for (const claims of listOf(value, isMap, 'a list of claim sets in or, nor and and')) {
    branches.push(await evaluateSet(claims, true, situation))
  }
  if (label === labels.and) return allOf(branches)
  const answer = any(branches.map((branch) => branch.answer))
  if (label === labels.nor)
    return { answer: answer === undefined ? undefined : !answer, grants: false, label }
  // A branch that has only expired tells the client that a new token would help.
  const blamed = branches.find((branch) => branch.label === CLAIMS.exp) ?? branches[0]
  return { answer, grants: branches.some((branch) => branch.answer && branch.grants), label: blamed?.label }
}

function allOf(outcomes: readonly Outcome[]): Outcome {
  const failed = outcomes.filter(({ answer }) => answer !== true)
  const blamed = failed.find(({ label }) => label !== CLAIMS.exp) ?? failed[0]
  return {
    answer: all(failed.map(({ answer }) => answer)),
    grants: outcomes.some(({ grants }) => grants),
    label: blamed?.label,
  }
}

async function ask(
  check: ClaimCheck<never>,
  value: unknown,
  nested: boolean,
  { use }: Situation,
): Promise<Answer> {
  try {
    const answer = await check(value, { request: use.request as never, now: use.now, nested })
    return typeof answer === 'boolean' ? answer : undefined
  } catch (error) {
    // A sibling package's check can refuse the whole token.
    if (error instanceof Refusal) throw error
    return undefined
  }
}
