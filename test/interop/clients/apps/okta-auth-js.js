import { OktaAuth } from '@okta/okta-auth-js'

export function createApp({ issuer, clientId, redirectUri, scope }) {
  const okta = new OktaAuth({ issuer, clientId, redirectUri, scopes: scope.split(' '), dpop: true })
  let nonce

  const send = async (url, method) =>
    fetch(url, { method, headers: await okta.getDPoPAuthorizationHeaders({ url, method, nonce }) })

  return {
    startLogin: () => okta.signInWithRedirect(),
    finishLogin: () => okta.storeTokensFromRedirect(),
    refresh: () => okta.tokenManager.renew('accessToken'),
    async call(url, method) {
      const response = await send(url, method)
      const demanded = okta.parseUseDPoPNonceError(response.headers)
      if (!demanded) return response
      nonce = demanded
      return send(url, method)
    },
  }
}
