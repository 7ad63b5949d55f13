import { option } from '@epop/core/internal/options'
import { type CreateCwtOptions, createCwt } from '../cwt/create.ts'
import { CLAIMS, type Labels, readLabels } from '../labels.ts'
import type { CatClaims } from './claims.ts'
import { writeSet } from './write.ts'

/** What `mintCat` takes. */
export interface MintOptions extends CreateCwtOptions {
  labels?: Partial<Labels>
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

/**
 * Mints a Common Access Token. A claim that is misspelt, ill-formed, `undefined` or impossible to
 * match is a `TypeError`, since a token without it would allow more.
 *
 * @example
 * const token = await mintCat({ iss, aud, exp, cnf: { jkt }, catm: ['GET'] }, { key })
 */
export async function mintCat(claims: CatClaims, options: MintOptions): Promise<Uint8Array> {
  options = option.copy(options, 'options', ['key', 'encryptionKey', 'cwtTag', 'labels', 'now'])
  const { labels, now = Date.now, ...sealing } = options
  const set = writeSet(claims, 'claims', readLabels(labels))
  if (!set.has(CLAIMS.iat)) set.set(CLAIMS.iat, Math.floor(option.callback(now, 'now')() / 1000))
  if (set.get(CLAIMS.catreplay) === 1) {
    if (!set.has(CLAIMS.exp)) option.wrong('claims.exp', 'is required for a single-use token')
    if (!set.has(CLAIMS.cti)) set.set(CLAIMS.cti, crypto.getRandomValues(new Uint8Array(16)))
  }
  return createCwt(set, sealing)
}
