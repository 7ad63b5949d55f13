import { createClient, generateKeyPair } from '@epop/client'
import { createOAuthClient } from '@epop/client/oauth'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { API } from '../../support/signer.ts'
import { NONCES, startApi } from '../api.ts'
import { OTHER_API, REDIRECT, startBetterAuth } from './better-auth.ts'

describe.each(['JWT', 'opaque'])("better-auth's %s tokens", (format) => {
  const opaque = format === 'opaque'
  let server
  let options
  beforeAll(async () => {
    server = await startBetterAuth({ opaque })
    options = {
      issuer: server.issuer,
      ...(opaque ? { introspection: server.clients.api } : { rfc9068: true }),
    }
  })
  afterAll(() => server.close())

  async function machine(scheme?, resource = API) {
    const oauth = await createOAuthClient({ issuer: server.issuer, ...server.clients.machine, scheme })
    return oauth.clientCredentials({ scope: 'orders:read', resource })
  }

  async function user() {
    const oauth = await createOAuthClient({ issuer: server.issuer, ...server.clients.web })
    const scope = `orders:read offline_access${opaque ? '' : ' openid'}`
    const { url, pending } = await oauth.startLogin({ redirectUri: REDIRECT, scope, resource: API })
    const { callbackUrl, signOut } = await server.signIn(url)
    return { session: await oauth.finishLogin(callbackUrl, pending), signOut }
  }

  describe.each(NONCES)('%s', (_name, nonces) => {
    test.each(['EPOP', 'DPoP'])('pass under %s, within their scope', async (scheme) => {
      const api = await startApi({ ...options, ...nonces }, { '/write': { scope: 'orders:write' } })
      const session = await machine(scheme)
      expect(await (await session.fetch(api.orders)).json()).toMatchObject({
        clientId: server.clients.machine.clientId,
        scopes: ['orders:read'],
      })
      const challenged = nonces.nonce && scheme === 'DPoP' ? ['nonce_missing'] : []
      expect(api.outcomes()).toEqual([...challenged, scheme])
      expect((await session.fetch(`${api.url}/write`)).status).toBe(403)
    })
  })

  test("a user's pass before and after a refresh", async () => {
    const api = await startApi(options)
    const { session } = await user()
    const first = session.state().accessToken
    expect((await session.fetch(api.orders)).status).toBe(200)
    await session.refresh()
    expect(session.state().accessToken).not.toBe(first)
    expect((await session.fetch(api.orders)).status).toBe(200)
  })

  test("a user's refresh token or ID token does not pass for one", async () => {
    // The ID token's audience is the client's id, so this API has the set-up that the docs advise against.
    const audience = [API, server.clients.web.clientId]
    const schemes = ['EPOP', 'DPoP', 'Bearer']
    const api = await startApi({ ...options, rfc9068: false, audience, schemes }, { '/orders': {} })
    const { keyPair, refreshToken, idToken } = (await user()).session.state()
    const accessToken = opaque ? refreshToken : idToken
    expect(accessToken).toBeTypeOf('string')
    await createClient({ keyPair, accessToken }).fetch(api.orders)
    await fetch(api.orders, { headers: { authorization: `Bearer ${accessToken}` } })
    expect(new Set(api.outcomes())).toEqual(new Set([opaque ? 'token_inactive' : 'token_type']))
  })

  test('are worthless without their key, and at another API', async () => {
    const api = await startApi({ ...options, schemes: ['EPOP', 'DPoP', 'Bearer'] })
    const { accessToken } = (await machine()).state()
    await createClient({ keyPair: await generateKeyPair(), accessToken }).fetch(api.orders)
    await fetch(api.orders, { headers: { authorization: `Bearer ${accessToken}` } })
    await (await machine('EPOP', OTHER_API)).fetch(api.orders)
    const elsewhere = opaque ? 'token_inactive' : 'token_audience'
    expect([...new Set(api.outcomes())]).toEqual(['key_mismatch', 'bound_token_as_bearer', elsewhere])
  })
})
