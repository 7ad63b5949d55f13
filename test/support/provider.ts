import { generateKeyPairSync } from 'node:crypto'
import Provider from 'oidc-provider'
import * as openid from 'openid-client'
import { listen } from './http.ts'
import { API } from './signer.ts'

/** It needs form-encoding in a Basic header. */
export const SECRET = 'a secret: 100% +safe'

const privateJwk = (type, options) =>
  generateKeyPairSync(type, {
    ...options,
    privateKeyEncoding: { format: 'jwk' },
    publicKeyEncoding: { format: 'jwk' },
  })

/** An unmodified oidc-provider. Each way of client authentication has a client of that name. */
export async function startProvider(accessTokenFormat) {
  const site = await listen()
  const { privateKey, publicKey } = privateJwk('ec', { namedCurve: 'P-256' })
  const client = (id, more) => ({
    client_id: id,
    client_secret: SECRET,
    grant_types: ['client_credentials'],
    response_types: [],
    redirect_uris: [],
    token_endpoint_auth_method: id,
    ...more,
  })
  const provider = new Provider(site.url, {
    jwks: { keys: [privateJwk('rsa', { modulusLength: 2048 }).privateKey] },
    clients: [
      client('client_secret_basic'),
      client('client_secret_post'),
      client('private_key_jwt', { jwks: { keys: [publicKey] } }),
    ],
    ttl: { ClientCredentials: 600, RefreshToken: 600, Grant: 600 },
    features: {
      devInteractions: { enabled: false },
      clientCredentials: { enabled: true },
      introspection: { enabled: true, allowedPolicy: () => true },
      revocation: { enabled: true, allowedPolicy: () => true },
      resourceIndicators: {
        defaultResource: () => API,
        getResourceServerInfo: () => ({ scope: 'orders:read', accessTokenFormat }),
      },
    },
  })
  site.handler = provider.callback()
  const config = await openid.discovery(new URL(site.url), 'client_secret_post', SECRET, undefined, {
    execute: [openid.allowInsecureRequests],
  })

  /** A token that is bound to a new key of openid-client's. */
  async function obtain() {
    const keyPair = await openid.randomDPoPKeyPair()
    const DPoP = openid.getDPoPHandle(config, keyPair)
    const tokens = await openid.clientCredentialsGrant(config, { scope: 'orders:read' }, { DPoP })
    return { keyPair, DPoP, accessToken: tokens.access_token }
  }
  return { ...site, provider, config, privateKey, obtain }
}
