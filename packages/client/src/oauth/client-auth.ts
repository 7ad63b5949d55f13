// How the client authenticates to the authorization server.
import { option } from '@epop/core/internal/options'
import * as oauth from 'oauth4webapi'

/** How the client authenticates. A public client sets none of these. */
export interface ClientAuthOptions {
  /** The secret for `client_secret_basic`. */
  clientSecret?: string
  /** Another client authentication method, such as `PrivateKeyJwt(key)`. Use it instead of `clientSecret`. */
  clientAuth?: oauth.ClientAuth
  /**
   * The `aud` claim of the assertion that `PrivateKeyJwt` or `ClientSecretJwt` signs. Default: the issuer.
   * A function receives the URL of the endpoint being called. Okta needs `(endpoint) => endpoint`.
   */
  assertionAudience?: string | ((endpoint: string) => string)
}

/** Returns the client authentication for a request to the endpoint with this URL. */
export type ClientAuthFor = (endpoint: string) => oauth.ClientAuth

export function parseClientAuth(options: ClientAuthOptions): ClientAuthFor {
  const { clientSecret, assertionAudience } = options
  if (options.clientAuth && clientSecret !== undefined) option.wrong('clientAuth', 'replaces "clientSecret"')
  const secret = option.optional(clientSecret, 'clientSecret', option.text)
  const clientAuth = option.callback(options.clientAuth, 'clientAuth')
  if (assertionAudience === undefined) {
    const method = clientAuth ?? (secret ? clientSecretBasic(secret) : oauth.None())
    return () => method
  }

  if (!clientAuth) option.wrong('assertionAudience', 'needs "clientAuth"')
  if (typeof assertionAudience !== 'function') option.text(assertionAudience, 'assertionAudience')
  return (endpoint) => (as, client, body, headers) => {
    const audience = typeof assertionAudience === 'function' ? assertionAudience(endpoint) : assertionAudience
    // oauth4webapi uses the `issuer` of the metadata that it is given as the assertion's `aud`.
    return clientAuth({ ...as, issuer: option.text(audience, 'assertionAudience') }, client, body, headers)
  }
}

/**
 * RFC 6749 §2.3.1. oauth4webapi's version also escapes `-`, `_`, `.` and `~`, which fails at servers that do not
 * decode the credentials. A server that does decode them reads both forms alike.
 */
function clientSecretBasic(secret: string): oauth.ClientAuth {
  return (_as, client, _body, headers) => {
    const credentials = `${encodeURIComponent(client.client_id)}:${encodeURIComponent(secret)}`
    headers.set('authorization', `Basic ${btoa(credentials)}`)
  }
}
