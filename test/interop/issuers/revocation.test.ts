import { createClient } from '@epop/client'
import { createOAuthClient } from '@epop/client/oauth'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { listen } from '../../support/http.ts'
import { runRecipe } from '../../support/recipe.ts'
import { API, ISSUER } from '../../support/signer.ts'
import { startApi } from '../api.ts'
import { REDIRECT, startBetterAuth } from './better-auth.ts'
import { startGlewlwyd } from './glewlwyd.ts'

/** Each gives the issuer, the API's client there, and a way to get a token and have the issuer withdraw it. */
const ISSUERS = {
  async "Glewlwyd's revoked JWT"() {
    const server = await startGlewlwyd()
    return { ...server, introspection: server.client, obtain: () => forMachine(server, server.client) }
  },
  async "better-auth's revoked opaque token"() {
    const server = await startBetterAuth({ opaque: true })
    const obtain = () => forMachine(server, server.clients.machine)
    return { ...server, introspection: server.clients.api, obtain }
  },
  async "better-auth's JWT of a user who has logged out"() {
    const server = await startBetterAuth()
    return { ...server, introspection: server.clients.api, obtain: () => forUser(server) }
  },
}

async function forMachine({ issuer }, client) {
  const oauth = await createOAuthClient({ issuer, ...client })
  const session = await oauth.clientCredentials({ scope: 'orders:read', resource: API })
  return { ...session.state(), withdraw: () => session.revoke() }
}

async function forUser({ issuer, clients, signIn }) {
  const oauth = await createOAuthClient({ issuer, ...clients.web })
  const login = await oauth.startLogin({ redirectUri: REDIRECT, scope: 'openid orders:read', resource: API })
  const { callbackUrl, signOut } = await signIn(login.url)
  return { ...(await oauth.finishLogin(callbackUrl, login.pending)).state(), withdraw: signOut }
}

describe.each(Object.keys(ISSUERS))('%s', (name) => {
  let server
  beforeAll(async () => {
    server = await ISSUERS[name]()
    return server.close
  })

  describe.each(['EPOP', 'DPoP'])('under %s', (scheme) => {
    let ahead
    const now = () => Date.now() + ahead

    async function start(introspection) {
      ahead = 0
      const options = {
        issuer: server.issuer,
        now,
        introspection: { ...server.introspection, ...introspection },
      }
      const api = await startApi(options, { '/payments': { introspect: true } })
      const { keyPair, accessToken, withdraw } = await server.obtain()
      const client = createClient({ keyPair, accessToken, scheme, now })
      async function outcomeAt(path) {
        await client.fetch(`${api.url}${path}`)
        return api.outcomes()[0]
      }
      return { outcomeAt, withdraw }
    }

    test('is refused at once by a rule that introspects', async () => {
      const { outcomeAt, withdraw } = await start({})
      expect([await outcomeAt('/orders'), await outcomeAt('/payments')]).toEqual([scheme, scheme])
      await withdraw()
      expect(await outcomeAt('/payments')).toBe('token_inactive')
    })

    test('is refused under `always` once the cached answer is old', async () => {
      const { outcomeAt, withdraw } = await start({ always: true })
      expect(await outcomeAt('/orders')).toBe(scheme)
      await withdraw()
      expect(await outcomeAt('/orders')).toBe(scheme)
      ahead = 91_000
      expect(await outcomeAt('/orders')).toBe('token_inactive')
    })

    test('is refused at once without the cache', async () => {
      const { outcomeAt, withdraw } = await start({ always: true, cache: false })
      expect(await outcomeAt('/orders')).toBe(scheme)
      await withdraw()
      expect(await outcomeAt('/orders')).toBe('token_inactive')
    })
  })

  test("is refused by the guide's app", async () => {
    const site = await listen()
    onTestFinished(site.close)
    const swaps = { [ISSUER]: server.issuer, [`publicUrl: '${API}'`]: `publicUrl: '${site.url}'` }
    site.handler = (await runRecipe('docs/providers.md', 'Revocation', swaps, server.introspection)).app
    const { keyPair, accessToken, withdraw } = await server.obtain()
    const pay = () => createClient({ keyPair, accessToken }).fetch(`${site.url}/payments`, { method: 'POST' })
    expect((await pay()).status).toBe(201)
    await withdraw()
    expect((await pay()).status).toBe(401)
  })
})
