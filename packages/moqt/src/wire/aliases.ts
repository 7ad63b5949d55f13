import { option } from '@epop/core/internal/options'
import { decodeTokenParameter, type TypedToken, type WireOptions } from './parameter.ts'
import { formsOf, type Varint } from './varint.ts'

/** MOQT's name for what was wrong with a parameter. */
export type AliasError =
  | 'KEY_VALUE_FORMATTING_ERROR'
  | 'PROTOCOL_VIOLATION'
  | 'AUTH_TOKEN_CACHE_OVERFLOW'
  | 'DUPLICATE_AUTH_TOKEN_ALIAS'
  | 'UNKNOWN_AUTH_TOKEN_ALIAS'

/** The token that a parameter stands for. A DELETE stands for none. */
export type ResolvedToken = ({ ok: true } & Partial<TypedToken>) | { ok: false; code: AliasError }

/** The aliases that one peer has registered in one session. */
export interface AliasCache {
  /** Applies one parameter's value. Pass `setup` for a parameter of CLIENT_SETUP. */
  resolve(value: Uint8Array, options?: { setup?: boolean }): ResolvedToken
}

const ENTRY_OVERHEAD = 16

/**
 * Makes the alias cache for one session. `maxSize` is the MAX_AUTH_TOKEN_CACHE_SIZE that you announced;
 * the default, 0, allows no alias. It holds bytes and no verdicts: authorize every use.
 *
 * @example
 * const aliases = createAliasCache({ maxSize: 4096, draft: 18 })
 * const resolved = aliases.resolve(parameterValue)
 */
export function createAliasCache(options: WireOptions & { maxSize?: number } = {}): AliasCache {
  option.members(options, 'options', ['maxSize', 'draft'])
  const { draft } = options
  // A wrong draft throws here, and not at a peer's first message.
  formsOf(draft)
  let room = option.integer(options.maxSize ?? 0, 'maxSize', 0)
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
        // In its SETUP a client cannot know the limit yet, so what does not fit counts as USE_VALUE.
        if (costOf(parameter) > room)
          return setup ? found(parameter) : { ok: false, code: 'AUTH_TOKEN_CACHE_OVERFLOW' }
        room -= costOf(parameter)
        entries.set(parameter.alias, parameter)
        return found(parameter)
      }

      if (setup) return { ok: false, code: 'PROTOCOL_VIOLATION' }
      if (!entry) return { ok: false, code: 'UNKNOWN_AUTH_TOKEN_ALIAS' }
      if (parameter.aliasType === 'USE_ALIAS') return found(entry)
      entries.delete(parameter.alias)
      room += costOf(entry)
      return { ok: true }
    },
  }
}
