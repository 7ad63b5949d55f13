import { option } from '@epop/core/internal/options'
import type { BoundToken } from './credentials.ts'
import { FETCH_OPTIONS, type FetchOptions, readFetchOptions } from './fetch/settings.ts'
import { type SigningFetch, signingFetch } from './fetch/signing-fetch.ts'
import { checkKeyPair } from './keys.ts'

export interface ClientOptions extends FetchOptions {
  /** The key that the token is bound to. */
  keyPair: CryptoKeyPair
  /** The token, or a function that gives the current one for each request. */
  accessToken: string | (() => string | Promise<string>)
}

export interface Client {
  /** Like the global `fetch`, and signs each request afresh. It may be passed around on its own. */
  fetch: SigningFetch
}

/**
 * Makes a client that presents a key-bound token as EPOP or DPoP. It retries after a refusal that shows a
 * nonce, another scheme, a new cnonce seed or a wrong clock, and signs nothing after a redirect
 * to another origin.
 *
 * @example
 * const client = createClient({ keyPair, accessToken })
 * const response = await client.fetch('https://api.example.com/orders')
 */
export function createClient(options: ClientOptions): Client {
  options = option.copy(options, 'options', ['keyPair', 'accessToken', ...FETCH_OPTIONS])
  const { accessToken } = options
  const keyPair = checkKeyPair(options.keyPair)
  if (typeof accessToken !== 'function') option.text(accessToken, 'accessToken')
  const currentToken = async (): Promise<string> =>
    option.text(typeof accessToken === 'function' ? await accessToken() : accessToken, 'accessToken')
  const credentials = async (): Promise<BoundToken> => ({ keyPair, accessToken: await currentToken() })
  return { fetch: signingFetch({ credentials }, readFetchOptions(options)) }
}
