// Writes the `moqt` claim in the shape of c4m-00, -01 or -02.
import { option } from '@epop/core/internal/options'
import { ACTIONS, type Action, actionNumber, type Revision, readAction } from './actions.ts'
import { MATCH_KINDS } from './match-scopes.ts'
import { bytesOf, isName, MAX_FIELDS, type Name } from './names.ts'

/** Conditions on the bytes of a name. All that are given must hold, and `{}` matches every name. */
export type NameMatch = Partial<Record<(typeof MATCH_KINDS)[number], Name>>

/** A list of actions, and the names on which they are allowed. The namespace is matched as one string. */
export interface MoqtScope {
  actions: readonly Action[]
  namespace: NameMatch
  track: NameMatch
}

/** At most one condition on a name. `{}` matches every name. */
export type FieldMatch = Omit<NameMatch, 'contains'>

/** A scope that matches the namespace field by field. */
export interface MoqtFieldScope {
  actions: readonly Action[]
  /** A name or a condition for each leading field. More fields may follow, unless the list ends in `null`. */
  namespace: readonly (Name | FieldMatch | null)[]
  track: FieldMatch
}

type Scope = MoqtScope | MoqtFieldScope

const EXACT = MATCH_KINDS.indexOf('exact')
const ANY_FIELD = [MATCH_KINDS.indexOf('prefix'), new Uint8Array()]

/**
 * Without a `revision`, it uses the earliest that can express every scope, because the most relays can read that
 * one.
 */
export function writeScopes(value: unknown, path: string, wanted: Revision | undefined): unknown {
  const scopes = option.list(value, path, (scope) => {
    option.members(scope as Scope, path, ['actions', 'namespace', 'track'])
    return scope as Scope
  })
  const earliest = Math.max(...scopes.map(earliestFor)) as Revision
  const revision = wanted ?? earliest
  if (revision < earliest) option.wrong('revision', `must be ${earliest} or more, for these scopes`)
  const written = scopes.map((scope) => [
    option.list(scope.actions, `${path}.actions`, (action, name) =>
      actionNumber(readAction(action) ?? option.oneOf(action, name, ACTIONS), revision),
    ),
    ...(revision === 0 ? writeJoined(scope, path) : writeByField(scope, path)),
  ])
  return revision === 2 ? new Map([[0, written]]) : written
}

function earliestFor({ actions, namespace }: Scope): Revision {
  return [actions].flat().includes('SUBSCRIBE_TRACKS') ? 2 : Array.isArray(namespace) ? 1 : 0
}

function writeJoined({ namespace, track }: Scope, path: string): unknown[] {
  return [writeMatch(namespace, `${path}.namespace`), writeMatch(track, `${path}.track`)]
}

/** Trailing matchers that allow every name are omitted. */
function writeByField({ namespace, track }: Scope, path: string): unknown[] {
  const fields = writeFields(namespace, `${path}.namespace`)
  const name = writeField(track, `${path}.track`)
  if (name) return [fields ?? [ANY_FIELD], name]
  return fields ? [fields] : []
}

function writeFields(namespace: Scope['namespace'], path: string): unknown[] | undefined {
  if (!Array.isArray(namespace)) {
    // This format has no condition on the whole namespace, and a relay might read a map as no condition at all.
    return writeMatch(namespace, path).size === 0
      ? undefined
      : option.wrong(path, 'must be a list or {}, since this claim matches field by field')
  }
  const isClosed = namespace.at(-1) === null
  if (namespace.length === 0 || namespace.length - Number(isClosed) > MAX_FIELDS) {
    option.wrong(path, `must list 1 to ${MAX_FIELDS} fields; {} matches every namespace`)
  }
  return Array.from(namespace, (field: unknown, at) => {
    if (isClosed && at === namespace.length - 1) return null
    const matcher = writeField(isName(field) ? { exact: field } : field, `${path}[${at}]`) ?? ANY_FIELD
    return matcher.length > 0
      ? matcher
      : option.wrong(`${path}[${at}]`, 'can match nothing: no field is empty')
  })
}

function writeField(match: unknown, path: string): Uint8Array | unknown[] | undefined {
  const [test, another] = writeMatch(match, path)
  if (!test) return undefined
  if (another || MATCH_KINDS[test[0]] === 'contains') {
    option.wrong(path, 'can have one of exact, prefix and suffix, since this claim matches field by field')
  }
  return test[0] === EXACT ? test[1] : test
}

function writeMatch(value: unknown, path: string): Map<number, Uint8Array> {
  const match = value as NameMatch
  option.members(match, path, MATCH_KINDS)
  return new Map(
    MATCH_KINDS.flatMap((kind, key) => {
      if (!(kind in match)) return []
      const name = match[kind]
      return [[key, isName(name) ? bytesOf(name) : option.wrong(`${path}.${kind}`, 'must be text or bytes')]]
    }),
  )
}
