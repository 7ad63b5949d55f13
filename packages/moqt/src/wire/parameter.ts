// The value of the AUTHORIZATION TOKEN parameter (type 0x03), from MOQT's draft 14 on.
import { option } from '@epop/core/internal/options'
import { type Form, formsOf, readVarint, type Varint, writeVarint } from './varint.ts'

/** The Token Type of a Common Access Token, from c4m-01 on. */
export const CAT_TOKEN_TYPE = 1

/** A token as the parameter carries it. */
export interface TypedToken {
  tokenType: Varint
  token: Uint8Array
}

/** What one AUTHORIZATION TOKEN parameter says. */
export type TokenParameter =
  | { aliasType: 'DELETE' | 'USE_ALIAS'; alias: Varint }
  | ({ aliasType: 'REGISTER'; alias: Varint } & TypedToken)
  | ({ aliasType: 'USE_VALUE' } & TypedToken)

/** How the session spells integers. */
export interface WireOptions {
  /** The number of the negotiated transport draft. Default: 16, which reads as 14 and 15 do. */
  draft?: number
}

// In the order of their codes.
const ALIAS_TYPES = ['DELETE', 'REGISTER', 'USE_ALIAS', 'USE_VALUE'] as const
const MAX_LENGTH = 65_535

/**
 * The parameter's value, without the type and length that precede it in a message.
 *
 * @example
 * encodeTokenParameter({ aliasType: 'REGISTER', alias: 1, tokenType: CAT_TOKEN_TYPE, token }, { draft: 18 })
 */
export function encodeTokenParameter(parameter: TokenParameter, options: WireOptions | undefined): Uint8Array
export function encodeTokenParameter(parameter: TokenParameter): Uint8Array
export function encodeTokenParameter(parameter: TokenParameter, ...rest: unknown[]): Uint8Array {
  const forms = readForms(rest)
  const head = [ALIAS_TYPES.indexOf(option.oneOf(parameter?.aliasType, 'aliasType', ALIAS_TYPES))]
  if (parameter.aliasType !== 'USE_VALUE') head.push(...writeVarint(parameter.alias, 'alias', forms))
  if (parameter.aliasType !== 'REGISTER' && parameter.aliasType !== 'USE_VALUE') return Uint8Array.from(head)
  head.push(...writeVarint(parameter.tokenType, 'tokenType', forms))
  const { token } = parameter
  if (!(token instanceof Uint8Array) || head.length + token.length > MAX_LENGTH) {
    option.wrong('token', `must be bytes that fit into a parameter of ${MAX_LENGTH}`)
  }
  return Uint8Array.from([...head, ...token])
}

/**
 * Parses the parameter's value. Nothing if it is ill-formed. The token is a copy.
 *
 * @example
 * const parameter = decodeTokenParameter(value, { draft: 18 })
 */
export function decodeTokenParameter(
  value: Uint8Array,
  options: WireOptions | undefined,
): TokenParameter | undefined
export function decodeTokenParameter(value: Uint8Array): TokenParameter | undefined
export function decodeTokenParameter(value: Uint8Array, ...rest: unknown[]): TokenParameter | undefined {
  const forms = readForms(rest)
  if (!(value instanceof Uint8Array) || value.length > MAX_LENGTH) return undefined
  const code = readVarint(value, 0, forms)
  const aliasType = code && ALIAS_TYPES[Number(code.value)]
  if (!aliasType) return undefined
  if (aliasType === 'USE_VALUE') {
    const typed = readToken(value, code.end, forms)
    return typed && { aliasType, ...typed }
  }
  const alias = readVarint(value, code.end, forms)
  if (!alias) return undefined
  if (aliasType !== 'REGISTER')
    return alias.end === value.length ? { aliasType, alias: alias.value } : undefined
  const typed = readToken(value, alias.end, forms)
  return typed && { aliasType, alias: alias.value, ...typed }
}

function readToken(value: Uint8Array, start: number, forms: readonly Form[]): TypedToken | undefined {
  const type = readVarint(value, start, forms)
  return type && { tokenType: type.value, token: new Uint8Array(value.subarray(type.end)) }
}

/** As a callback of `map`, these functions get an index and a list in place of options. */
function readForms([options = {}, list]: unknown[]): readonly Form[] {
  if (Array.isArray(list)) return formsOf()
  option.members(options as WireOptions, 'options', ['draft'])
  return formsOf((options as WireOptions).draft)
}
