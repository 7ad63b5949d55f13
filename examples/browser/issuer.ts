import { generateKeyPairSync, randomBytes } from 'node:crypto'
import { CODE_GRANT, enableEpop, REFRESH_GRANT } from 'epop/oidc-provider'
import express, { type Express } from 'express'
import Provider, { errors } from 'oidc-provider'
import { loginPage } from './login-page.ts'
import type { CheckPassword } from './users.ts'

const DAY = 24 * 3600

/** The URLs of the three servers. */
export interface Urls {
  page: string
  issuer: string
  api: string
}

/** An issuer with one client, the page. Its keys and tokens last until the process ends. */
export function createIssuer(urls: Urls, checkPassword: CheckPassword): Express {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
  const provider = new Provider(urls.issuer, {
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: [randomBytes(32).toString('base64url')] },
    clients: [
      {
        client_id: 'shop',
        token_endpoint_auth_method: 'none',
        grant_types: ['authorization_code', 'refresh_token', CODE_GRANT, REFRESH_GRANT],
        redirect_uris: [`${urls.page}/`],
      },
    ],
    findAccount: (_ctx, sub) => ({ accountId: sub, claims: () => ({ sub }) }),
    clientBasedCORS: (_ctx, origin) => origin === urls.page,
    rotateRefreshToken: true,
    ttl: { AccessToken: 600, IdToken: 600, Interaction: 600, Grant: DAY, RefreshToken: DAY, Session: DAY },
    features: {
      devInteractions: { enabled: false },
      revocation: {
        enabled: true,
        allowedPolicy: (_ctx, client, token) => client.clientId === token.clientId,
      },
      // Without this, a login that names a `resource` fails with `invalid_target`.
      resourceIndicators: {
        enabled: true,
        getResourceServerInfo(_ctx, resource) {
          if (resource !== urls.api) throw new errors.InvalidTarget()
          return { audience: urls.api, scope: 'orders:read', accessTokenFormat: 'jwt' }
        },
      },
    },
  })
  // DPoP works without this line, and without the two extra grant types.
  enableEpop(provider)
  return express().use(loginPage(provider, urls.api, checkPassword), provider.callback())
}
