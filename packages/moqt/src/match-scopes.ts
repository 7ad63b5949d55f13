// Evaluates the `moqt` claim (c4m-00 §2.1). Its formats in c4m-00, -01 and -02 are told apart by their CBOR types.
import { Refusal } from '@epop/core/internal/formats'
import { actionNumber } from './actions.ts'
import { type BinaryString, isName, toBinary } from './names.ts'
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

/** Whether any scope allows the operation. Returns `undefined` if none does and at least one cannot be evaluated. */
export function matchScopes(
  claim: unknown,
  operation: Operation,
  separator: string | undefined,
): boolean | undefined {
  const isRevision02 = claim instanceof Map
  // In c4m-02, an unknown key fails this claim set. Another branch of an `or` may still hold.
  if (isRevision02 && [...claim.keys()].some((key) => key !== 0)) return undefined
  const scopes: unknown = isRevision02 ? claim.get(0) : claim
  if (!Array.isArray(scopes) || scopes.length === 0) malformed('a list of scopes')
  const action = actionNumber(operation.action, isRevision02 ? 2 : 0)
  const joined = joinNamespace(operation.namespace, separator)

  // Every scope is read, so that a malformed one refuses the token whatever its position.
  const answers = scopes.map((scope: unknown) => {
    if (!Array.isArray(scope) || scope.length > 3) malformed('scopes of at most three elements')
    const [actions, namespace, track]: unknown[] = scope
    const isRevision00 = namespace instanceof Map && !isRevision02
    const areNamesAllowed = isRevision00
      ? matchJoined(namespace, track, joined, operation.track)
      : matchByField(namespace, track, operation)
    // Only c4m-00's examples have a single integer as the actions. In later formats it would make `[[6]]` allow
    // every name.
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

/** The format of c4m-00: one match map for the namespace as a single string, and one for the track. */
function matchJoined(
  namespace: Map<unknown, unknown>,
  track: unknown,
  joined: string | undefined,
  name: BinaryString,
): boolean | undefined {
  if (!(track instanceof Map)) malformed('a match map for the track')
  const [isNamespace, isTrack] = [matchMap(namespace, joined ?? ''), matchMap(track, name)]
  return isTrack && (joined === undefined && namespace.size > 0 ? undefined : isNamespace)
}

/**
 * Joins a namespace's fields. Returns `undefined` if another namespace would give the same string, as (a, b) and
 * (a/b) do.
 */
export function joinNamespace(
  fields: readonly BinaryString[],
  separator: string | undefined,
): string | undefined {
  if (separator === undefined) return fields.length > 1 ? undefined : (fields[0] ?? '')
  return fields.some((field) => field.includes(separator)) ? undefined : fields.join(separator)
}

function matchMap(match: Map<unknown, unknown>, name: string): boolean {
  return [...match].map(([key, operand]) => test(key, operand, name)).every(Boolean)
}

/**
 * The format of c4m-01 and -02: a matcher for each leading field, and a final null if no more may follow. An
 * omitted matcher allows every name.
 */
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

/** An unknown match key is refused, so that it can never be read as matching everything. */
function test(key: unknown, operand: unknown, name: string): boolean {
  const run = typeof key === 'number' ? TESTS[key] : undefined
  return run && isName(operand)
    ? run(name, toBinary(operand))
    : malformed('match keys 0 to 3, with byte strings')
}
