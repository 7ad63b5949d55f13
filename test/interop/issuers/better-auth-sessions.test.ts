import { createOAuthClient } from '@epop/client/oauth'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { API } from '../../support/signer.ts'
import { startApi } from '../api.ts'
import { REDIRECT, startBetterAuth } from './better-auth.ts'

describe.each(['JWT', 'opaque'])("a session with better-auth's %s tokens", (format) => {
  const opaque = format === 'opaque'
  let server
  beforeAll(async () => {
    server = await startBetterAuth({ opaque })
  })
  afterAll(() => server.close())

  const connect = (client) =>
    createOAuthClient({ issuer: server.issuer, ...server.clients[client], extractable: true })
  const newApi = () =>
    startApi({
      issuer: server.issuer,
      strictTokens: true,
      ...(opaque && { introspection: server.clients.api }),
    })
  const expired = async (session) => ({ ...(await session.export()), expiresAt: Date.now() - 1 })

  async function logIn(client) {
    const oauth = await connect(client)
    const scope = `orders:read offline_access${opaque ? '' : ' openid'}`
    const { url, pending } = await oauth.startLogin({ redirectUri: REDIRECT, scope, resource: API })
    return oauth.finishLogin((await server.signIn(url)).callbackUrl, pending)
  }

  describe.each(['web', 'spa'])('of the client %s', (client) => {
    test('logs in, is stored, and is refreshed once by simultaneous copies', async () => {
      const [api, first] = [await newApi(), await logIn(client)]
      expect((await first.fetch(api.orders)).status).toBe(200)

      const [oauth, stored] = [await connect(client), JSON.stringify(await expired(first))]
      const copies = await Promise.all([1, 2, 3].map(() => oauth.import(stored)))
      await Promise.all(copies.map((copy) => copy.fetch(api.orders)))
      const tokens = new Set([first, ...copies].map((session) => session.state().refreshToken))
      expect(tokens.size).toBe(2)
      await copies[0].refresh()
      await copies[0].fetch(api.orders)
      expect(api.outcomes()).toEqual(Array(5).fill('EPOP'))
    })

    test('is revoked', async () => {
      const session = await logIn(client)
      await session.refresh()
      const copy = await (await connect(client)).import(await session.export())
      await session.revoke()
      // An API that checks a JWT by itself cannot learn of a revocation.
      expect((await copy.fetch((await newApi()).orders)).status).toBe(opaque ? 401 : 200)
      await expect(copy.refresh()).rejects.toMatchObject({ error: 'invalid_grant' })
    })
  })

  test('of the client itself renews after it was stored', async () => {
    const first = await (await connect('machine')).clientCredentials({ scope: 'orders:read', resource: API })
    const session = await (await connect('machine')).import(await expired(first))
    expect((await session.fetch((await newApi()).orders)).status).toBe(200)
    expect(session.state().accessToken).not.toBe(first.state().accessToken)
  })
})
