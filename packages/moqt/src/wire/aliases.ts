import { option } from '@epop/core/internal/options'
import { decodeTokenParameter, type TypedToken, type WireOptions } from './parameter.ts'
import { type Varint, varintEncodingsOf } from './varint.ts'

/** MOQT's name for what was wrong with a parameter. */
export type AliasError =
  | 'KEY_VALUE_FORMATTING_ERROR'
  | 'PROTOCOL_VIOLATION'
  | 'AUTH_TOKEN_CACHE_OVERFLOW'
  | 'DUPLICATE_AUTH_TOKEN_ALIAS'
  | 'UNKNOWN_AUTH_TOKEN_ALIAS'

/** The token that a parameter contains or refers to. A DELETE has none. */
export type ResolvedToken = ({ ok: true } & Partial<TypedToken>) | { ok: false; code: AliasError }

/** The aliases that one peer has registered in one session. */
export interface AliasCache {
  /** Applies one parameter's value. Pass `setup` for a parameter of CLIENT_SETUP. */
  resolve(value: Uint8Array, options?: { setup?: boolean }): ResolvedToken
}

const ENTRY_OVERHEAD = 16

/**
 * Creates the alias cache for one session. `maxSize` is the MAX_AUTH_TOKEN_CACHE_SIZE that you announced, and the
 * default of 0 allows no alias. The cache stores tokens without verifying them, so authorize every use.
 *
 * @example
 * const aliases = createAliasCache({ maxSize: 4096, draft: 18 })
 * const resolved = aliases.resolve(parameterValue)
 */
export function createAliasCache(options: WireOptions & { maxSize?: number } = {}): AliasCache {
  option.members(options, 'options', ['maxSize', 'draft'])
  const { draft } = options
  // An invalid draft throws here, instead of at a peer's first message.
  varintEncodingsOf(draft)
  let freeBytes = option.integer(options.maxSize ?? 0, 'maxSize', 0)
  const entries = new Map<Varint, TypedToken>()
  const costOf = ({ token }: TypedToken): number => ENTRY_OVERHEAD + token.length
  const found = ({ tokenType, token }: TypedToken): ResolvedToken => ({
    ok: true,
    tokenType,
    token: token.slice(),
  })

  return {
    resolve(value, { setup = false } = {}) {
      const parameter = decodeTokenParameter(value, { draft })
      if (!parameter) return { ok: false, code: 'KEY_VALUE_FORMATTING_ERROR' }
      if (parameter.aliasType === 'USE_VALUE') return found(parameter)
      const entry = entries.get(parameter.alias)

      if (parameter.aliasType === 'REGISTER') {
        if (entry) return { ok: false, code: 'DUPLICATE_AUTH_TOKEN_ALIAS' }
        // A client cannot know the limit when it sends SETUP, so a token that does not fit is treated as USE_VALUE.
        if (costOf(parameter) > freeBytes)
          return setup ? found(parameter) : { ok: false, code: 'AUTH_TOKEN_CACHE_OVERFLOW' }
        freeBytes -= costOf(parameter)
        entries.set(parameter.alias, parameter)
        return found(parameter)
      }

      if (setup) return { ok: false, code: 'PROTOCOL_VIOLATION' }
      if (!entry) return { ok: false, code: 'UNKNOWN_AUTH_TOKEN_ALIAS' }
      if (parameter.aliasType === 'USE_ALIAS') return found(entry)
      entries.delete(parameter.alias)
      freeBytes += costOf(entry)
      return { ok: true }
    },
  }
}
