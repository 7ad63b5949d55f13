// c4m-00 §4 does not say how a URL carries a token. This uses CAT's syntax: a query or path parameter.
import { option } from '@epop/core/internal/options'
import { MAX_CREDENTIAL } from '@epop/core/internal/wire'
import { decodeBase64, encodeBase64url } from '@epop/cwt'

/**
 * Returns the URL with the token added as a query parameter, in base64url.
 *
 * @example
 * const url = addTokenToUrl('https://relay.example/moq', token)
 */
export function addTokenToUrl(url: string | URL, token: Uint8Array, name: string = 'CAT'): string {
  if (!(token instanceof Uint8Array)) option.wrong('token', 'must be bytes')
  const [, base = '', fragment = ''] = /^([^#]*)(.*)$/s.exec(String(url)) ?? []
  return `${base}${base.includes('?') ? '&' : '?'}${readName(name)}=${encodeBase64url(token)}${fragment}`
}

/**
 * Takes the first token from a URL's `?CAT=` or `;CAT=` parameter, in either base64 alphabet. It also returns the
 * URL without that token, to pass as `connection.url`. Returns `undefined` if there is no token or it is not
 * base64. Further tokens stay in the URL, so take those too before you log it.
 *
 * @example
 * const found = takeTokenFromUrl(url)
 */
export function takeTokenFromUrl(
  url: string | URL,
  name: string = 'CAT',
): { token: Uint8Array; url: string } | undefined {
  // In a path a slash ends the token; in a query it is one of base64's characters.
  const parameter = `${readName(name)}=`
  const pattern = new RegExp(
    `^([^?#]*?;)${parameter}([^/;?#]*)|^([^?#]*\\?(?:[^#]*?&)??)${parameter}([^&#]*)`,
  )
  const text = String(url)
  const match = text.length <= 4 * MAX_CREDENTIAL ? pattern.exec(text) : null
  if (!match) return undefined
  const before = match[1] ?? match[3] ?? ''
  const value = match[2] ?? match[4] ?? ''
  // Form decoding would turn a plus into a space, so only these three escapes are decoded.
  const token = decodeBase64(value.replace(/%(2b|2f|3d)/gi, (escaped) => decodeURIComponent(escaped)))
  if (!token?.length) return undefined
  const after = text.slice(match[0].length)
  return { token, url: /^[&;]/.test(after) ? before + after.slice(1) : before.slice(0, -1) + after }
}

function readName(name: string): string {
  return /^[\w-]+$/.test(option.text(name, 'name'))
    ? name
    : option.wrong('name', 'must be letters, digits, _ or -')
}
