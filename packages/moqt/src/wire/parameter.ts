// The value of the AUTHORIZATION TOKEN parameter (type 0x03), from MOQT's draft 14 on.
import { option } from '@epop/core/internal/options'
import { readVarint, type Varint, type VarintEncoding, varintEncodingsOf, writeVarint } from './varint.ts'

/** The Token Type of a Common Access Token, from c4m-01 on. */
export const CAT_TOKEN_TYPE = 1

/** A token as the parameter carries it. */
export interface TypedToken {
  tokenType: Varint
  token: Uint8Array
}

/** The contents of one AUTHORIZATION TOKEN parameter. */
export type TokenParameter =
  | { aliasType: 'DELETE' | 'USE_ALIAS'; alias: Varint }
  | ({ aliasType: 'REGISTER'; alias: Varint } & TypedToken)
  | ({ aliasType: 'USE_VALUE' } & TypedToken)

/** The options that select how integers are encoded. */
export interface WireOptions {
  /** The number of the negotiated transport draft. Default: 16, whose encoding is that of 14 and 15 too. */
  draft?: number
}

// In the order of their codes.
const ALIAS_TYPES = ['DELETE', 'REGISTER', 'USE_ALIAS', 'USE_VALUE'] as const
const MAX_LENGTH = 65_535

/**
 * Encodes the parameter's value, without the type and length that precede it in a message.
 *
 * @example
 * encodeTokenParameter({ aliasType: 'REGISTER', alias: 1, tokenType: CAT_TOKEN_TYPE, token }, { draft: 18 })
 */
export function encodeTokenParameter(parameter: TokenParameter, options: WireOptions | undefined): Uint8Array
export function encodeTokenParameter(parameter: TokenParameter): Uint8Array
export function encodeTokenParameter(parameter: TokenParameter, ...rest: unknown[]): Uint8Array {
  const encodings = readEncodings(rest)
  const head = [ALIAS_TYPES.indexOf(option.oneOf(parameter?.aliasType, 'aliasType', ALIAS_TYPES))]
  if (parameter.aliasType !== 'USE_VALUE') head.push(...writeVarint(parameter.alias, 'alias', encodings))
  if (parameter.aliasType !== 'REGISTER' && parameter.aliasType !== 'USE_VALUE') return Uint8Array.from(head)
  head.push(...writeVarint(parameter.tokenType, 'tokenType', encodings))
  const { token } = parameter
  if (!(token instanceof Uint8Array) || head.length + token.length > MAX_LENGTH) {
    option.wrong('token', `must be bytes that fit into a parameter of ${MAX_LENGTH}`)
  }
  return Uint8Array.from([...head, ...token])
}

/**
 * Parses the parameter's value as the transport draft in `options.draft` encodes it.
 * Returns `undefined` if it is malformed. The token is a copy.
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
  const encodings = readEncodings(rest)
  if (!(value instanceof Uint8Array) || value.length > MAX_LENGTH) return undefined
  const code = readVarint(value, 0, encodings)
  const aliasType = code && ALIAS_TYPES[Number(code.value)]
  if (!aliasType) return undefined
  if (aliasType === 'USE_VALUE') {
    const typed = readToken(value, code.end, encodings)
    return typed && { aliasType, ...typed }
  }
  const alias = readVarint(value, code.end, encodings)
  if (!alias) return undefined
  if (aliasType !== 'REGISTER')
    return alias.end === value.length ? { aliasType, alias: alias.value } : undefined
  const typed = readToken(value, alias.end, encodings)
  return typed && { aliasType, alias: alias.value, ...typed }
}

function readToken(
  value: Uint8Array,
  start: number,
  encodings: readonly VarintEncoding[],
): TypedToken | undefined {
  const type = readVarint(value, start, encodings)
  return type && { tokenType: type.value, token: new Uint8Array(value.subarray(type.end)) }
}

/** When these functions are passed to `Array.prototype.map`, they receive an index and an array in place of options. */
function readEncodings([options = {}, list]: unknown[]): readonly VarintEncoding[] {
  if (Array.isArray(list)) return varintEncodingsOf()
  option.members(options as WireOptions, 'options', ['draft'])
  return varintEncodingsOf((options as WireOptions).draft)
}
