// Runs the code blocks of the client's pages.
import { once } from 'node:events'
import { createOAuthClient } from '@epop/client/oauth'
import { createAuth } from '@epop/express'
import { EXCHANGE_GRANT, ownTokensOnly } from '@epop/oidc-provider'
import express from 'express'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { listen as listenOnce, send } from '../../../test/support/http.ts'
import { blockOf, runBlock } from '../../../test/support/recipe.ts'
import { hasRedis, startRedis } from '../../../test/support/redis.ts'
import { browse, listen, REDIRECT, SECRET, startIssuer } from '../../oidc-provider/test/setup.ts'

vi.stubEnv('CLIENT_SECRET', SECRET)
const getResourceServerInfo = () => ({ scope: 'orders:read', accessTokenFormat: 'jwt' })
const grant_types = ['authorization_code', 'client_credentials', EXCHANGE_GRANT]
let mayExchange = true
const issuer = await startIssuer({
  epop: {
    allowExchange: (asked) => (asked.client.clientId === 'gateway' ? mayExchange : ownTokensOnly(asked)),
  },
  config: {
    rotateRefreshToken: true,
    features: { resourceIndicators: { getResourceServerInfo } },
    clients: [
      { client_id: 'shop' },
      ...['billing', 'gateway'].map((client_id) => ({ client_id, grant_types })),
    ],
  },
})

/** An API that says who called. */
async function startApi(options?) {
  const { server, url } = await listen()
  const auth = createAuth({
    issuer: issuer.url,
    audience: url,
    publicUrl: url,
    strictTokens: true,
    ...options,
  })
  const echo = ({ auth: { payload, clientId, scheme }, query, body }, res) =>
    res.json({ sub: payload.sub, jti: payload.jti, clientId, scheme, query, body })
  server.on('request', express().use(auth.metadata(), auth.protect(), express.json(), echo))
  return url
}

async function serve(page, heading, replacements, port = 0, ...results) {
  const code = blockOf(page, heading, {
    'https://login.example.com': issuer.url,
    'listen(3000)': `listen(${port}, '127.0.0.1')`,
    ...replacements,
  })
  const running = await runBlock(code, 'server', ...results)
  onTestFinished(() => void running.server.close().closeAllConnections())
  if (!running.server.listening) await once(running.server, 'listening')
  return running
}

test.each([
  ['EPOP', {}],
  ['DPoP', { schemes: ['DPoP'], nonce: { secret: 'n'.repeat(32) } }],
])('axios calls an API under %s', async (scheme, options) => {
  const url = await startApi(options)
  const hosts = { 'https://login.example.com': issuer.url, 'https://api.example.com': url }
  const { api, data } = await runBlock(blockOf('docs/client.md', 'With axios', hosts), 'api', 'data')
  expect(data).toMatchObject({ clientId: 'billing', scheme, query: { q: 'green tea' } })

  // A first call with a body, which meets the nonce challenge.
  const fresh = blockOf('docs/client.md', 'With axios', hosts).replace(/const \{ data \}.*/, '')
  const posted = await (await runBlock(fresh, 'api')).api.post('/orders', { item: 'tea' })
  expect(posted.data.body).toEqual({ item: 'tea' })
  await expect(api.get('/orders', { signal: AbortSignal.abort() })).rejects.toMatchObject({
    code: 'ERR_CANCELED',
  })
})

test('an API calls another, as itself and for its caller', async () => {
  const orders = await startApi()
  const { url: gateway, port, close } = await listenOnce()
  await close()
  const hosts = { 'https://gateway.example.com': gateway, 'https://orders.example.com': orders }
  await serve('docs/service-calls.md', 'A gateway in front of an orders API', hosts, port)

  const oauth = await createOAuthClient({ issuer: issuer.url, clientId: 'web', clientSecret: SECRET })
  const { url, pending } = await oauth.startLogin({
    redirectUri: REDIRECT,
    scope: 'orders:read',
    resource: gateway,
  })
  const user = await oauth.finishLogin(await browse(url), pending)
  const get = async (path) => (await user.fetch(gateway + path)).json()
  expect(await get('/stock')).toMatchObject({ sub: 'gateway', clientId: 'gateway' })
  expect(await get('/orders')).toMatchObject({ sub: 'user-1', clientId: 'gateway', scheme: 'EPOP' })
  mayExchange = false
  expect((await user.fetch(`${gateway}/orders`)).status).toBe(403)
})

describe.skipIf(!hasRedis)('a web app', () => {
  test('keeps a session across processes, refreshes it once, and logs out', async () => {
    const [redis, api] = [await startRedis(), await startApi()]
    onTestFinished(redis.stop)
    vi.stubEnv('REDIS_URL', redis.url)
    const hosts = { 'https://api.example.com': api, 'https://shop.example.com/callback': REDIRECT }
    let cookie
    async function start() {
      const app = await serve(
        'docs/stored-sessions.md',
        'A web app with Express and Redis',
        hosts,
        0,
        'redis',
      )
      onTestFinished(() => app.redis.disconnect())
      return async (path, method = 'GET') => {
        const reply = await send(app.server.address().port, { method, path, headers: { cookie } })
        cookie = reply.headers['set-cookie']?.[0].split(';')[0] ?? cookie
        return reply
      }
    }
    const [a, b] = [await start(), await start()]
    async function logIn() {
      const callback = await browse((await a('/login')).headers.location)
      expect((await b(callback.pathname + callback.search)).headers.location).toBe('/orders')
      const key = `session:${cookie.split('=')[1]}`
      const stored = async () => JSON.parse(await redis.command('GET', key))
      const expire = async () =>
        redis.command('SET', key, JSON.stringify({ ...(await stored()), expiresAt: 0 }))
      return { stored, expire }
    }

    expect((await a('/orders')).headers.location).toBe('/login')
    const { stored, expire } = await logIn()
    const first = JSON.parse((await a('/orders')).text)
    expect(first).toMatchObject({ sub: 'user-1', clientId: 'shop' })

    await expire()
    const replies = await Promise.all(
      [a, b, a, b].map(async (app) => JSON.parse((await app('/orders')).text).jti),
    )
    expect([new Set(replies).size, replies.includes(first.jti), replies.includes(undefined)]).toEqual([
      1,
      false,
      false,
    ])
    await expire()
    expect((await (await start())('/orders')).status).toBe(200)

    const { refreshToken } = await stored()
    expect((await b('/logout', 'POST')).status).toBe(204)
    expect([(await issuer.introspect(refreshToken)).active, await redis.command('KEYS', '*')]).toEqual([
      false,
      [],
    ])

    const second = await logIn()
    await issuer.provider.RefreshToken.adapter.destroy((await second.stored()).refreshToken)
    await second.expire()
    expect((await a('/orders')).headers.location).toBe('/login')
  })
})
