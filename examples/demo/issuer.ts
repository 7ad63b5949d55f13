import { generateKeyPairSync, randomBytes } from 'node:crypto'
import Provider from 'oidc-provider'
import * as openid from 'openid-client'
import { listen } from './listen.ts'

export const AUDIENCE = 'https://api.example.com'

export interface Issuer {
  url: string
  /** Runs the client credentials grant with a DPoP proof, which binds the token to the key. */
  obtainToken(keyPair: CryptoKeyPair, scope: string): Promise<string>
}

/** Starts oidc-provider with one client, and keys that last for this run. */
export async function startIssuer(): Promise<Issuer> {
  const { server, url } = await listen()
  const secret = randomBytes(32).toString('base64url')
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
  const provider = new Provider(url, {
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    clients: [
      {
        client_id: 'demo',
        client_secret: secret,
        grant_types: ['client_credentials'],
        response_types: [],
        redirect_uris: [],
      },
    ],
    ttl: { ClientCredentials: 3600 },
    features: {
      devInteractions: { enabled: false },
      clientCredentials: { enabled: true },
      resourceIndicators: {
        defaultResource: () => AUDIENCE,
        getResourceServerInfo: () => ({ scope: 'orders:read payments:write', accessTokenFormat: 'jwt' }),
      },
    },
  })
  server.on('request', provider.callback())

  const config = await openid.discovery(new URL(url), 'demo', secret, undefined, {
    execute: [openid.allowInsecureRequests],
  })
  return {
    url,
    async obtainToken(keyPair, scope) {
      const DPoP = openid.getDPoPHandle(config, keyPair)
      return (await openid.clientCredentialsGrant(config, { scope }, { DPoP })).access_token
    },
  }
}
