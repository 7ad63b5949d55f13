// The `moqt` claim (c4m-00 §2.1), and its shapes in -01 and -02, which CBOR's types tell apart.
import { Refusal } from '@epop/core/internal/formats'
import { actionNumber } from './actions.ts'
import { type Binary, isName, toBinary } from './names.ts'
import type { Operation } from './operation.ts'

/** The kinds of match, in the order of their keys. */
export const MATCH_KINDS = ['exact', 'prefix', 'suffix', 'contains'] as const

const TESTS: readonly ((name: string, operand: string) => boolean)[] = [
  (name, operand) => name === operand,
  (name, operand) => name.startsWith(operand),
  (name, operand) => name.endsWith(operand),
  (name, operand) => name.includes(operand),
]

function malformed(expected: string): never {
  throw new Refusal('token_malformed', `${expected} in the moqt claim`)
}

/** Whether a scope allows the operation; `undefined` if none does and one cannot be evaluated. */
export function matchScopes(
  claim: unknown,
  operation: Operation,
  separator: string | undefined,
): boolean | undefined {
  const isRevision02 = claim instanceof Map
  // -02: a key that we do not know fails this claim set. Another branch of an `or` may still hold.
  if (isRevision02 && [...claim.keys()].some((key) => key !== 0)) return undefined
  const scopes: unknown = isRevision02 ? claim.get(0) : claim
  if (!Array.isArray(scopes) || scopes.length === 0) malformed('a list of scopes')
  const action = actionNumber(operation.action, isRevision02 ? 2 : 0)
  const whole = flatten(operation.namespace, separator)

  // Every scope is read, so that a bad one refuses the token wherever it stands.
  const answers = scopes.map((scope: unknown) => {
    if (!Array.isArray(scope) || scope.length > 3) malformed('scopes of at most three elements')
    const [actions, namespace, track]: unknown[] = scope
    const isRevision00 = namespace instanceof Map && !isRevision02
    const areNamesAllowed = isRevision00
      ? matchWhole(namespace, track, whole, operation.track)
      : matchByField(namespace, track, operation)
    // Only -00's examples have a bare integer. Elsewhere it would make `[[6]]` allow every name.
    return (
      readActions(isRevision00 && Number.isInteger(actions) ? [actions] : actions).includes(action) &&
      areNamesAllowed
    )
  })
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false)
}

function readActions(actions: unknown): unknown[] {
  const isList = Array.isArray(actions) && actions.length > 0 && actions.every(Number.isInteger)
  return isList ? actions : malformed('integers as actions')
}

/** -00: a match map for the namespace as one string, and one for the track. */
function matchWhole(
  namespace: Map<unknown, unknown>,
  track: unknown,
  whole: string | undefined,
  name: Binary,
): boolean | undefined {
  if (!(track instanceof Map)) malformed('a match map for the track')
  const [isNamespace, isTrack] = [matchMap(namespace, whole ?? ''), matchMap(track, name)]
  return isTrack && (whole === undefined && namespace.size > 0 ? undefined : isNamespace)
}

/** Nothing where the string would also stand for another tuple, as `a/b` does for (a, b) and (a/b). */
export function flatten(fields: readonly Binary[], separator: string | undefined): string | undefined {
  if (separator === undefined) return fields.length > 1 ? undefined : (fields[0] ?? '')
  return fields.some((field) => field.includes(separator)) ? undefined : fields.join(separator)
}

function matchMap(match: Map<unknown, unknown>, name: string): boolean {
  return [...match].map(([key, operand]) => test(key, operand, name)).every(Boolean)
}

/** -01 and -02: a matcher for each leading field, with a final null for "no more". One left out allows all. */
function matchByField(matchers: unknown, track: unknown, { namespace, track: name }: Operation): boolean {
  const isTrack = track === undefined || matchField(track, name)
  if (matchers === undefined) return isTrack
  if (!Array.isArray(matchers) || matchers.length === 0) malformed('a match map or a list for the namespace')
  const isClosed = matchers.at(-1) === null
  const fields: unknown[] = isClosed ? matchers.slice(0, -1) : matchers
  const areFields = fields.map((matcher, at) => matchField(matcher, namespace[at] ?? '')).every(Boolean)
  const isLongEnough = isClosed ? namespace.length === fields.length : namespace.length >= fields.length
  return isTrack && areFields && isLongEnough
}

function matchField(matcher: unknown, name: string): boolean {
  if (!Array.isArray(matcher)) return test(0, matcher, name)
  const [key, operand]: unknown[] = matcher
  return matcher.length === 2 && (key === 1 || key === 2)
    ? test(key, operand, name)
    : malformed('a prefix or suffix')
}

/** A key that we do not know must never read as "matches all". */
function test(key: unknown, operand: unknown, name: string): boolean {
  const run = typeof key === 'number' ? TESTS[key] : undefined
  return run && isName(operand)
    ? run(name, toBinary(operand))
    : malformed('match keys 0 to 3, with byte strings')
}
