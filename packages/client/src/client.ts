import { option } from '@epop/core/internal/options'
import type { BoundToken } from './credentials.ts'
import { FETCH_OPTIONS, type FetchOptions, parseFetchOptions } from './fetch/options.ts'
import { createSigningFetch, type SigningFetch } from './fetch/signing-fetch.ts'
import { checkKeyPair } from './keys.ts'

/** Options for `createClient`. */
export interface ClientOptions extends FetchOptions {
  /** The key that the token is bound to. */
  keyPair: CryptoKeyPair
  /** The access token, or a function that returns the current one. The function is called for each request. */
  accessToken: string | (() => string | Promise<string>)
}

/** A client for APIs that require a key-bound access token. */
export interface Client {
  /** Works like the global `fetch`, and signs each request. It does not use `this`, so you can pass it to a library. */
  fetch: SigningFetch
}

/**
 * Creates a client that sends a key-bound access token with EPOP or DPoP. It retries a request if the API asks
 * for a nonce or the other scheme, has changed its cnonce seed, or has a different time. It never sends the
 * token after a redirect to another origin.
 *
 * @example
 * const client = createClient({ keyPair, accessToken })
 * const response = await client.fetch('https://api.example.com/orders')
 */
export function createClient(options: ClientOptions): Client {
  options = option.copy(options, 'options', ['keyPair', 'accessToken', ...FETCH_OPTIONS])
  const { accessToken } = options
  const keyPair = checkKeyPair(options.keyPair)
  if (typeof accessToken !== 'function') option.accessToken(accessToken, 'accessToken')
  const currentToken = async (): Promise<string> =>
    option.accessToken(typeof accessToken === 'function' ? await accessToken() : accessToken, 'accessToken')
  const credentials = async (): Promise<BoundToken> => ({ keyPair, accessToken: await currentToken() })
  return { fetch: createSigningFetch({ credentials }, parseFetchOptions(options)) }
}
