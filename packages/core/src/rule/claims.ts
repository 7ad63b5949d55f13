// The `claims` member of a rule.
import { Refusal } from '../model/refusal.ts'
import type { TokenPayload } from '../model/token.ts'
import { claimAt, isRecord } from '../util/json.ts'
import * as option from '../util/option.ts'
import type { ClaimValue } from './rule.ts'

/** The condition on one claim. An exact value is a `oneOf` with one member. */
export interface ClaimCheck {
  name: string
  operator: 'includes' | 'oneOf'
  values: readonly ClaimValue[]
}

export function parseClaims(claims: unknown, optionName: string): ClaimCheck[] {
  if (!isRecord(claims)) option.wrong(optionName, 'must be an object')
  const entries = option.entries(claims)
  if (entries.length === 0) option.wrong(optionName, 'must not be empty')
  return entries.map(([name, condition]) => {
    const path = `${optionName}.${name}`
    if (!isRecord(condition)) return { name, operator: 'oneOf', values: [parseValue(condition, path)] }
    const operators = option.copy(condition, path, ['includes', 'oneOf'])
    const [operator, second] = Object.keys(operators) as ClaimCheck['operator'][]
    if (!operator || second) option.wrong(path, 'must have either "includes" or "oneOf"')
    return { name, operator, values: option.list(operators[operator], `${path}.${operator}`, parseValue) }
  })
}

/** An unset variable gives `undefined`, an empty string or `NaN`, and must not become a condition. */
function parseValue(value: unknown, name: string): ClaimValue {
  const isValid =
    typeof value === 'string' ? value !== '' : typeof value === 'boolean' || Number.isFinite(value)
  return isValid
    ? (value as ClaimValue)
    : option.wrong(
        name,
        'must be a non-empty string, a number or a boolean; lists go in "includes" or "oneOf"',
      )
}

export function checkClaims(checks: readonly ClaimCheck[], payload: TokenPayload): void {
  for (const { name, operator, values } of checks) {
    const claim = claimAt(payload, name)
    const holds =
      operator === 'oneOf'
        ? values.includes(claim as ClaimValue)
        : values.every((value) => membersOf(claim).includes(value))
    if (!holds) throw new Refusal('claim_mismatch', `${name} ${operator} ${JSON.stringify(values)}`, claim)
  }
}

function membersOf(claim: unknown): readonly unknown[] {
  if (typeof claim === 'string') return claim.split(' ')
  return Array.isArray(claim) ? claim : []
}
