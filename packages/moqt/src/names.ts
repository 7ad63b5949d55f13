import { option } from '@epop/core/internal/options'

/** A namespace field or a track name, as bytes or as text that is encoded as UTF-8. */
export type Name = string | Uint8Array

/** A string with one character for each byte, so that string methods compare bytes exactly. */
export type BinaryString = string & { readonly binary: unique symbol }

// MOQT §2.4.1.
export const MAX_FIELDS = 32
export const MAX_NAME_BYTES = 4096

const CANONICAL = /^(?:\w|\.[0-9a-f]{2})*$/
const encoder = new TextEncoder()

export const isName = (value: unknown): value is Name =>
  typeof value === 'string' || value instanceof Uint8Array

export const bytesOf = (name: Name): Uint8Array => (typeof name === 'string' ? encoder.encode(name) : name)

export function toBinary(name: Name): BinaryString {
  if (typeof name === 'string' && /^[ -~]*$/.test(name)) return name as BinaryString
  let binary = ''
  for (const byte of bytesOf(name)) binary += String.fromCharCode(byte)
  return binary as BinaryString
}

export const fromBinary = (binary: string): Uint8Array =>
  Uint8Array.from(binary, (byte) => byte.charCodeAt(0))

/** MOQT §1.5: letters, digits and `_` are kept, and any other byte becomes a dot and two hex digits. */
export function canonical(binary: BinaryString): string {
  return binary.replace(/\W/g, (byte) => `.${byte.charCodeAt(0).toString(16).padStart(2, '0')}`)
}

/**
 * Encodes a track name in the canonical form that `actx.tn` uses.
 *
 * @example
 * encodeTrackName('audio.opus') // 'audio.2eopus'
 */
export function encodeTrackName(name: Name): string {
  return isName(name) ? canonical(toBinary(name)) : option.wrong('track', 'must be text or bytes')
}

/**
 * Encodes a namespace in the canonical form that `actx.tns` uses. No field may be empty.
 *
 * @example
 * encodeNamespace(['example.net', 'team2']) // 'example.2enet-team2'
 */
export function encodeNamespace(fields: readonly Name[]): string {
  const isValid = Array.isArray(fields) && fields.every((field) => isName(field) && field.length > 0)
  if (!isValid) option.wrong('namespace', 'must be a list of text or bytes, none of them empty')
  return fields.map(encodeTrackName).join('-')
}

/**
 * Decodes a canonical track name to its bytes. Returns `undefined` if the text is not canonical.
 *
 * @example
 * decodeTrackName('.ff.01') // Uint8Array [255, 1]
 */
export function decodeTrackName(text: string): Uint8Array | undefined {
  if (typeof text !== 'string' || text.length > 3 * MAX_NAME_BYTES || !CANONICAL.test(text)) return undefined
  const binary = text.replace(/\.(..)/g, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  ) as BinaryString
  // Encoding it again refuses needless escapes, such as `.61` for `a`.
  return binary.length <= MAX_NAME_BYTES && canonical(binary) === text ? fromBinary(binary) : undefined
}

/**
 * Decodes a canonical namespace to its fields. Returns `undefined` if the text is not canonical.
 *
 * @example
 * decodeNamespace('.ff.01-.02') // [Uint8Array [255, 1], Uint8Array [2]]
 */
export function decodeNamespace(text: string): Uint8Array[] | undefined {
  if (typeof text !== 'string') return undefined
  const fields = text === '' ? [] : text.split('-', MAX_FIELDS + 1).map(decodeTrackName)
  if (!fields.every((field): field is Uint8Array => Boolean(field?.length))) return undefined
  const size = fields.reduce((sum, field) => sum + field.length, 0)
  return fields.length <= MAX_FIELDS && size <= MAX_NAME_BYTES ? fields : undefined
}
