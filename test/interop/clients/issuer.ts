import Provider from 'oidc-provider'
import { listen } from '../../support/http.ts'
import { API } from '../../support/signer.ts'

/** An unmodified oidc-provider with one browser app, whose user is logged in and consents without being asked. */
export async function startIssuer({ redirectUri, suffix = '', routes = {} }) {
  const site = await listen()
  const issuer = `${site.url}${suffix}`
  const provider = new Provider(issuer, {
    routes,
    clients: [
      {
        client_id: 'app',
        token_endpoint_auth_method: 'none',
        redirect_uris: [redirectUri],
        grant_types: ['authorization_code', 'refresh_token'],
      },
    ],
    // okta-auth-js signs its proofs with RS256.
    enabledJWA: { dPoPSigningAlgValues: ['ES256', 'RS256'] },
    clientBasedCORS: () => true,
    issueRefreshToken: () => true,
    findAccount: (_ctx, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    ttl: { AccessToken: 600, IdToken: 600, RefreshToken: 600, Grant: 600, Session: 600, Interaction: 600 },
    features: {
      devInteractions: { enabled: false },
      resourceIndicators: {
        defaultResource: () => API,
        useGrantedResource: () => true,
        getResourceServerInfo: () => ({ scope: 'orders:read', accessTokenFormat: 'jwt' }),
      },
    },
  })

  async function logIn(req, res) {
    const grant = new provider.Grant({ accountId: 'ada', clientId: 'app' })
    grant.addOIDCScope('openid')
    grant.addResourceScope(API, 'orders:read')
    const result = { login: { accountId: 'ada' }, consent: { grantId: await grant.save() } }
    await provider.interactionFinished(req, res, result)
  }
  const serve = provider.callback()
  site.handler = (req, res) => (req.url.startsWith('/interaction/') ? logIn : serve)(req, res)
  return { issuer, close: site.close }
}
