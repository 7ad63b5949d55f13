import { backend } from '@epop/core/internal/crypto'

const encoder = new TextEncoder()

export const utf8 = (text: string): Uint8Array => encoder.encode(text)

/**
 * Decodes a token from base64 or base64url, padded or not. Returns `undefined` for any other text.
 *
 * @example
 * const token = decodeBase64(pathSegment)
 */
export function decodeBase64(text: string): Uint8Array | undefined {
  const bytes = backend.decodeBase64url(text) ?? backend.decodeBase64url(toBase64url(text))
  return bytes && new Uint8Array(bytes)
}

function toBase64url(text: string): string {
  const bare = text.length % 4 === 0 ? text.replace(/={1,2}$/, '') : text
  return /[-_]/.test(bare) ? bare : bare.replaceAll('+', '-').replaceAll('/', '_')
}

/**
 * Encodes a token or a proof as base64url, for an HTTP header or a URL.
 *
 * @example
 * const authorization = `DPoP ${encodeBase64url(token)}`
 */
export function encodeBase64url(bytes: Uint8Array): string {
  return backend.encodeBase64url(bytes)
}
