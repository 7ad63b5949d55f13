import { IndexedDbDPoPStore, UserManager } from 'oidc-client-ts'

export function createApp({ issuer, clientId, redirectUri, scope }) {
  const manager = new UserManager({
    authority: issuer,
    client_id: clientId,
    redirect_uri: redirectUri,
    scope,
    automaticSilentRenew: false,
    dpop: { store: new IndexedDbDPoPStore(), bind_authorization_code: true },
  })
  let nonce

  async function send(url, method) {
    const user = await manager.getUser()
    const dpop = await manager.dpopProof(url, user, method, nonce)
    const response = await fetch(url, {
      method,
      headers: { authorization: `DPoP ${user.access_token}`, dpop },
    })
    nonce = response.headers.get('dpop-nonce') ?? nonce
    return response
  }

  return {
    startLogin: () => manager.signinRedirect(),
    finishLogin: () => manager.signinCallback(),
    refresh: () => manager.signinSilent(),
    // The library leaves the retry to its caller.
    async call(url, method) {
      const response = await send(url, method)
      return response.headers.get('www-authenticate')?.includes('use_dpop_nonce')
        ? send(url, method)
        : response
    },
  }
}
