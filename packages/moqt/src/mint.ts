import { option } from '@epop/core/internal/options'
import { type CatClaims, DEFAULT_LABELS, type Labels, type MintOptions, mintCat } from '@epop/cwt'
import { ACTIONS, type Action, readAction } from './actions.ts'
import { bytesOf, isName, type Name } from './names.ts'
import { checkPlainObject } from './plain-object.ts'
import { MATCH_KINDS } from './scopes.ts'

/** Tests on the bytes of a name. All that are given must hold; `{}` matches every name. */
export type NameMatch = Partial<Record<(typeof MATCH_KINDS)[number], Name>>

/** Some actions, and the names that they are allowed on. */
export interface MoqtScope {
  actions: readonly Action[]
  namespace: NameMatch
  track: NameMatch
}

/** The claims of a token for MOQT. */
export interface MoqtClaims extends CatClaims {
  moqt?: readonly MoqtScope[]
  /** How often a relay must revalidate the token for an ongoing stream, in seconds. */
  moqtReval?: number
}

/**
 * Mints a Common Access Token with c4m-00's claims.
 *
 * @example
 * const scope = { actions: ['PUBLISH'], namespace: { exact: 'example.com' }, track: { prefix: '/bob' } } as const
 * const token = await mintMoqtToken({ exp, cnf: { jkt }, moqt: [scope] }, { key })
 */
export async function mintMoqtToken(claims: MoqtClaims, options: MintOptions): Promise<Uint8Array> {
  return mintCat(toCatClaims(claims, 'claims', { ...DEFAULT_LABELS, ...options?.labels }), options)
}

function toCatClaims(claims: MoqtClaims, path: string, labels: Labels): CatClaims {
  checkPlainObject(claims, path)
  const { moqt, moqtReval, ...rest } = claims
  const cat: CatClaims = rest
  if ('moqt' in claims) cat[labels.moqt] = option.list(moqt, `${path}.moqt`, writeScope)
  if ('moqtReval' in claims) {
    if (path !== 'claims') option.wrong(`${path}.moqtReval`, 'cannot stand in a composite claim')
    cat[labels.moqtReval] = option.seconds(moqtReval, `${path}.moqtReval`)
  }
  for (const operator of ['or', 'nor', 'and'] as const) {
    if (!(operator in claims)) continue
    const toBranch = (branch: unknown, name: string): CatClaims =>
      toCatClaims(branch as MoqtClaims, name, labels)
    cat[operator] = option.list(claims[operator], `${path}.${operator}`, toBranch)
  }
  return cat
}

function writeScope(value: unknown, path: string): unknown[] {
  const scope = value as MoqtScope
  option.members(scope, path, ['actions', 'namespace', 'track'])
  const actions = option.list(scope.actions, `${path}.actions`, (action, name) =>
    ACTIONS.indexOf(readAction(action) ?? option.oneOf(action, name, ACTIONS)),
  )
  return [actions, writeMatch(scope.namespace, `${path}.namespace`), writeMatch(scope.track, `${path}.track`)]
}

function writeMatch(match: NameMatch, path: string): Map<number, Uint8Array> {
  option.members(match, path, MATCH_KINDS)
  return new Map(
    MATCH_KINDS.flatMap((kind, key) => {
      if (!(kind in match)) return []
      const name = match[kind]
      return [[key, isName(name) ? bytesOf(name) : option.wrong(`${path}.${kind}`, 'must be text or bytes')]]
    }),
  )
}
