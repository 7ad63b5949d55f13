import { generateKeyPairSync, randomBytes } from 'node:crypto'
import type { Server } from 'node:http'
import { CODE_GRANT, enableEpop, REFRESH_GRANT } from '@epop/oidc-provider'
import Provider from 'oidc-provider'
import * as openid from 'openid-client'
import { listen } from './listen.ts'
import { signInPage } from './sign-in.ts'

export const AUDIENCE = 'https://api.example.com'
const HOUR = 3600

export interface Issuer {
  url: string
  server: Server
  /** Runs the client credentials grant with a DPoP proof, which binds the token to the key. */
  obtainToken(keyPair: CryptoKeyPair, scope: string): Promise<string>
}

/** Starts oidc-provider with EPOP, a service client, a public client for users, and keys for this run. */
export async function startIssuer(redirectUri: string): Promise<Issuer> {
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
      {
        client_id: 'shop',
        token_endpoint_auth_method: 'none',
        grant_types: ['authorization_code', 'refresh_token', CODE_GRANT, REFRESH_GRANT],
        redirect_uris: [redirectUri],
      },
    ],
    findAccount: (_ctx, sub) => ({ accountId: sub, claims: () => ({ sub }) }),
    clientBasedCORS: (_ctx, origin) => origin === new URL(redirectUri).origin,
    ttl: {
      AccessToken: HOUR,
      ClientCredentials: HOUR,
      Grant: HOUR,
      IdToken: HOUR,
      Interaction: HOUR,
      RefreshToken: HOUR,
      Session: HOUR,
    },
    features: {
      devInteractions: { enabled: false },
      clientCredentials: { enabled: true },
      revocation: {
        enabled: true,
        allowedPolicy: (_ctx, client, token) => client.clientId === token.clientId,
      },
      resourceIndicators: {
        defaultResource: () => AUDIENCE,
        getResourceServerInfo: () => ({ scope: 'orders:read payments:write', accessTokenFormat: 'jwt' }),
      },
    },
  })
  enableEpop(provider)
  provider.use(signInPage(provider))
  server.on('request', provider.callback())

  const config = await openid.discovery(new URL(url), 'demo', secret, undefined, {
    execute: [openid.allowInsecureRequests],
  })
  return {
    url,
    server,
    async obtainToken(keyPair, scope) {
      const DPoP = openid.getDPoPHandle(config, keyPair)
      return (await openid.clientCredentialsGrant(config, { scope }, { DPoP })).access_token
    },
  }
}
