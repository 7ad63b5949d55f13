import { option } from '@epop/core/internal/options'
import { checkKeyPair } from './keys.ts'
import { FETCH_OPTIONS, type FetchOptions, type SigningFetch, signingFetch } from './signing-fetch.ts'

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
 * Makes a client that presents a key-bound token as EPOP or DPoP. It answers a nonce challenge, a
 * new cnonce seed or a wrong clock with one retry, and signs nothing after a redirect to another origin.
 *
 * @example
 * const client = createClient({ keyPair, accessToken })
 * const response = await client.fetch('https://api.example.com/orders')
 */
export function createClient(options: ClientOptions): Client {
  option.members(options, 'options', ['keyPair', 'accessToken', ...FETCH_OPTIONS])
  const { accessToken } = options
  const keyPair = checkKeyPair(options.keyPair)
  if (typeof accessToken !== 'function') option.text(accessToken, 'accessToken')
  const currentToken = async (): Promise<string> =>
    option.text(typeof accessToken === 'function' ? await accessToken() : accessToken, 'accessToken')
  return { fetch: signingFetch(async () => ({ keyPair, accessToken: await currentToken() }), options) }
}
