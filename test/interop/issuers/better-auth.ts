import { oauthProvider } from '@better-auth/oauth-provider'
import { betterAuth } from 'better-auth'
import { memoryAdapter } from 'better-auth/adapters/memory'
import { toNodeHandler } from 'better-auth/node'
import { jwt } from 'better-auth/plugins'
import { listen } from '../../support/http.ts'
import { API } from '../../support/signer.ts'

export const REDIRECT = 'https://app.example.com/callback'
export const OTHER_API = 'https://other.example.com'

const TABLES = `user session account verification jwks oauthClient oauthResource oauthClientResource
  oauthAccessToken oauthRefreshToken oauthConsent oauthClientAssertion`.split(/\s+/)
const API_SCOPES = ['orders:read', 'orders:write']
const USER = { name: 'Ada', email: 'ada@example.com', password: 'a password for tests' }

/**
 * An unmodified better-auth with one user. Its access tokens are JWTs for `resource: API`, and opaque without
 * a resource, or always with `opaque`.
 */
export async function startBetterAuth({ opaque = false } = {}) {
  // The variable would win over the option below.
  process.env.BETTER_AUTH_TELEMETRY = '0'
  const site = await listen()
  const auth = betterAuth({
    baseURL: site.url,
    secret: crypto.randomUUID(),
    telemetry: { enabled: false },
    logger: { level: 'error' },
    database: memoryAdapter(Object.fromEntries(TABLES.map((table) => [table, []]))),
    emailAndPassword: { enabled: true },
    plugins: [
      ...(opaque ? [] : [jwt()]),
      oauthProvider({
        disableJwtPlugin: opaque,
        loginPage: '/login',
        consentPage: '/consent',
        scopes: ['openid', 'offline_access', ...API_SCOPES],
        resources: [API, OTHER_API],
        enforcePerClientResources: false,
        clientPrivileges: () => true,
      }),
    ],
  })
  site.handler = toNodeHandler(auth)

  const sessionOf = ({ headers }) => ({ cookie: headers.getSetCookie()[0].split(';')[0] })
  const admin = sessionOf(await auth.api.signUpEmail({ body: USER, returnHeaders: true }))

  /** Registers a client, and gives it as our options name it. */
  async function addClient(body) {
    const { client_id, client_secret } = await auth.api.adminCreateOAuthClient({ headers: admin, body })
    return { clientId: client_id, ...(client_secret && { clientSecret: client_secret }) }
  }
  async function consent(page, session) {
    const response = await fetch(`${site.url}/api/auth/oauth2/consent`, {
      method: 'POST',
      headers: { ...session, origin: site.url, 'content-type': 'application/json' },
      body: JSON.stringify({ accept: true, oauth_query: page.search.slice(1) }),
    })
    return (await response.json()).url
  }
  const forUsers = {
    redirect_uris: [REDIRECT],
    grant_types: ['authorization_code', 'refresh_token'],
    skip_consent: true,
  }
  const forItself = { grant_types: ['client_credentials'], client_credentials_scopes: API_SCOPES }

  return {
    issuer: `${site.url}/api/auth`,
    clients: {
      machine: await addClient(forItself),
      web: await addClient(forUsers),
      spa: await addClient({ ...forUsers, token_endpoint_auth_method: 'none' }),
      // A client is told about another's token only if it is linked to that token's resource.
      api: await addClient({ ...forItself, resources: [API] }),
    },
    addClient,

    /** Plays the user at an authorization URL. Gives the URL that they come back to, and a way to end the log-in. */
    async signIn(url) {
      const headers = sessionOf(await auth.api.signInEmail({ body: USER, returnHeaders: true }))
      const redirect = await fetch(url, { headers, redirect: 'manual' })
      // To a caller that is no browser it may name the next page in JSON.
      const next = new URL(redirect.headers.get('location') ?? (await redirect.json()).url, url)
      return {
        callbackUrl: next.pathname === '/consent' ? await consent(next, headers) : next.href,
        signOut: () => auth.api.signOut({ headers }),
      }
    },
    close: site.close,
  }
}
