import { Auth0Client } from '@auth0/auth0-spa-js'

export function createApp({ issuer, clientId, redirectUri, scope }) {
  const auth0 = new Auth0Client({
    domain: new URL(issuer).origin,
    clientId,
    useDpop: true,
    useRefreshTokens: true,
    authorizationParams: { redirect_uri: redirectUri, scope },
  })
  const fetcher = auth0.createFetcher({ dpopNonceId: 'api' })

  return {
    startLogin: () => auth0.loginWithRedirect(),
    finishLogin: () => auth0.handleRedirectCallback(),
    refresh: () => auth0.getTokenSilently({ cacheMode: 'off' }),
    call: (url, method) => fetcher.fetchWithAuth(url, { method }),
  }
}
