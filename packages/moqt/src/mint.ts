import { option } from '@epop/core/internal/options'
import { type CatClaims, DEFAULT_LABELS, type Labels, type MintOptions, mintCat } from '@epop/cwt'
import type { Revision } from './actions.ts'
import { checkPlainObject } from './options.ts'
import { type MoqtFieldScope, type MoqtScope, writeScopes } from './write-scopes.ts'

/** The claims of a token for MOQT. */
export interface MoqtClaims extends CatClaims {
  moqt?: readonly (MoqtScope | MoqtFieldScope)[]
  /** How often a relay must revalidate the token for an ongoing stream, in seconds. */
  moqtReval?: number
}

/** Options for `mintMoqtToken`. */
export interface MoqtMintOptions extends MintOptions {
  /**
   * The draft whose format the `moqt` claim has: c4m-00, -01 or -02. Default: the earliest that can express the
   * scopes.
   */
  revision?: Revision
}

/**
 * Mints a Common Access Token with the MOQT claims of draft-ietf-moq-c4m.
 *
 * @example
 * const scope = { actions: ['PUBLISH'], namespace: ['live', 'room1'], track: { prefix: '/bob' } } as const
 * const token = await mintMoqtToken({ exp, cnf: { jkt }, moqt: [scope] }, { key })
 */
export async function mintMoqtToken(claims: MoqtClaims, options: MoqtMintOptions): Promise<Uint8Array> {
  const known = ['revision', 'key', 'encryptionKey', 'cwtTag', 'labels', 'now'] as const
  const { revision, ...rest } = option.copy(options, 'options', known)
  if (revision !== undefined) option.oneOf(revision, 'revision', [0, 1, 2])
  const labels = { ...DEFAULT_LABELS, ...Object.fromEntries(option.entries(options.labels ?? {})) }
  return mintCat(toCatClaims(claims, 'claims', labels, revision), rest)
}

function toCatClaims(claims: MoqtClaims, path: string, labels: Labels, revision?: Revision): CatClaims {
  checkPlainObject(claims, path)
  const { moqt, moqtReval, ...rest } = Object.fromEntries(option.entries(claims)) as MoqtClaims
  const cat: CatClaims = rest
  if ('moqt' in claims) cat[labels.moqt] = writeScopes(moqt, `${path}.moqt`, revision)
  if ('moqtReval' in claims) {
    if (path !== 'claims') option.wrong(`${path}.moqtReval`, 'cannot stand in a composite claim')
    cat[labels.moqtReval] = option.seconds(moqtReval, `${path}.moqtReval`)
  }
  for (const operator of ['or', 'nor', 'and'] as const) {
    if (!(operator in claims)) continue
    const toBranch = (branch: unknown, name: string): CatClaims =>
      toCatClaims(branch as MoqtClaims, name, labels, revision)
    cat[operator] = option.list(claims[operator], `${path}.${operator}`, toBranch)
  }
  return cat
}
