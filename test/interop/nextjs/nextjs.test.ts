import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { listen, send, sendJson } from '../../support/http.ts'
import {
  API,
  clientKey,
  dpop,
  epop,
  issuerKey,
  jwksOf,
  makeKey,
  nonce,
  sha256,
  token,
} from '../../support/signer.ts'
import { startApp } from './apps.ts'

const APPS = [
  { next: 'next14', basePath: '', middleware: 'middleware.js', checksTypes: true },
  { next: 'next14', basePath: '/shop', middleware: 'middleware.js' },
  { next: 'next', basePath: '', middleware: 'middleware.js', checksTypes: true },
  // This one runs on Node, and middleware.js on the edge runtime.
  { next: 'next', basePath: '/shop', middleware: 'proxy.js' },
]
const SECRET = 'n'.repeat(32)
const otherKey = makeKey('ES256')
const now = () => Math.floor(Date.now() / 1000)

// One server is both the issuer and the shared replay store.
let backend
let state
const claimed = new Set()
beforeAll(async () => {
  let count = 0
  backend = await listen((req, res) => {
    const { url } = backend
    if (req.url.startsWith('/claim/')) return sendJson(res, !claimed.has(req.url) && !!claimed.add(req.url))
    if (req.url.startsWith('/count/')) return sendJson(res, ++count)
    if (req.url === '/jwks') return sendJson(res, jwksOf(state.keys))
    if (req.url === '/introspect')
      return sendJson(res, {
        active: state.isActive,
        token_type: 'DPoP',
        aud: API,
        sub: 'user-1',
        cnf: { jkt: clientKey.jkt },
      })
    sendJson(res, { issuer: url, jwks_uri: `${url}/jwks`, introspection_endpoint: `${url}/introspect` })
  })
})
beforeEach(() => {
  state = { keys: { one: issuerKey, two: otherKey }, isActive: true }
})
afterAll(() => backend.close())

describe.each(APPS)('$next with the basePath $basePath', (settings) => {
  const { basePath } = settings
  let app
  let ntk
  beforeAll(async () => {
    app = await startApp({ ...settings, issuer: backend.url, backend: backend.url })
    ntk = token({ iss: backend.url, iat: now(), exp: now() + 3600 })
  }, 600_000)
  afterAll(() => app?.stop())

  const dpopFor = (path, claims?) => dpop({ ntk, iat: now(), htu: API + basePath + path, ...claims })
  const epopFor = (path) => epop({ ntk, iat: now(), rctx: { res: API + basePath + path, method: 'GET' } })
  const call = (path, headers, rest?) => send(app.port, { path: basePath + path, headers, ...rest })
  const statusOf = async (...args) => (await call(...args)).status

  test("the guide's files guard a route, and serve the metadata that its challenge names", async () => {
    expect(await call('/orders', epopFor('/orders'))).toMatchObject({
      status: 200,
      text: '{"caller":"user-1"}',
    })
    const { status, headers } = await call('/orders')
    expect(status).toBe(401)
    const path = new URL(/resource_metadata="([^"]+)"/.exec(headers['www-authenticate'])[1]).pathname
    expect(JSON.parse((await send(app.port, { path })).text).resource).toBe(API + basePath)
  })

  test('the build has no warning about epop, and does not render an observed route ahead of time', async () => {
    expect(app.buildOutput).not.toMatch(/@epop|epop event/)
    expect((await call('/observed')).text).not.toBe((await call('/observed')).text)
  })

  test('middleware refuses a request, unless `except` names it', async () => {
    expect(await statusOf('/both/missing')).toBe(401)
    expect(await statusOf('/both/public', {}, { method: 'POST' })).toBe(200)
  })

  describe.each(['nodejs', 'edge'])('on %s', (runtime) => {
    const path = `/${runtime}/7`
    const inCase = (name, headers = dpopFor(path)) => ({ ...headers, 'x-case': name })

    test('the default store accepts a proof once', async () => {
      for (const headers of [epopFor(path), dpopFor(path)]) {
        expect(JSON.parse((await call(path, headers)).text)).toEqual({ runtime, caller: 'user-1', id: ['7'] })
        expect(await statusOf(path, headers)).toBe(401)
      }
    })

    test('a proof opens its own route and no other', async () => {
      const paths = [path, `/shop${path}`, `/${runtime}/8`]
      for (const signed of paths)
        for (const sent of paths)
          expect([signed, sent, await statusOf(sent, dpopFor(signed))]).toEqual([
            signed,
            sent,
            signed === sent ? 200 : 401,
          ])
      const withoutBase = dpopFor(path, { htu: API + path })
      expect(await statusOf(path, withoutBase)).toBe(basePath ? 401 : 200)
    })

    test('dot segments do not take a proof to another route', async () => {
      for (const detour of [
        '/8/../7',
        '/8/%2e%2e/7',
        '/8\\..\\7',
        `/../shop/${runtime}/../../${runtime}/7`,
      ]) {
        const { status, text } = await call(`/${runtime}${detour}`, dpopFor(path))
        if (status === 200) expect(JSON.parse(text).id).toEqual(['7'])
        else expect([308, 400, 401, 404]).toContain(status)
      }
    })

    test('an escaped path and a signed query arrive as they were signed', async () => {
      const escaped = `/${runtime}/ann%40example.com`
      expect(await statusOf(escaped, epopFor(escaped))).toBe(200)
      const target = `/both/${runtime}?q=a%20b&r=c+d&s=%2F,`
      expect(await statusOf(target, inCase('query', epopFor(target)))).toBe(200)
      expect(await statusOf(target, inCase('query', epopFor(`/both/${runtime}`)))).toBe(401)
      expect(await statusOf(`${target}&t`, inCase('query', epopFor(target)))).toBe(401)
    })

    test('a signed query fits a dynamic route', async () => {
      const target = `${path}?q=1`
      expect(await statusOf(target, inCase('query', epopFor(target)))).toBe(200)
      expect(await statusOf(`${path}?q=2`, inCase('query', epopFor(target)))).toBe(401)
      const deep = `${path}/a%20b%40c?q=1`
      expect(await statusOf(deep, inCase('query', epopFor(deep)))).toBe(200)
    })

    test('middleware and a handler on one store accept a proof once', async () => {
      const both = `/both/${runtime}`
      const headers = inCase('shared', dpopFor(both))
      const before = claimed.size
      expect(await statusOf(both, headers)).toBe(200)
      expect(claimed.size).toBe(before + 2)
      expect(await statusOf(both, headers)).toBe(401)
      // With the middleware's entry gone, it lets the replay through, as if it had been bypassed.
      for (const key of claimed) if (key.startsWith('/claim/mw:')) claimed.delete(key)
      expect(await statusOf(both, headers)).toBe(401)
    })

    test('a revoked token is refused', async () => {
      expect(await statusOf(path, inCase('introspect'))).toBe(200)
      state.isActive = false
      expect(await statusOf(path, inCase('introspect'))).toBe(401)
    })

    test('a withdrawn key is refused', async () => {
      expect(await statusOf(path, inCase('restarted'))).toBe(200)
      state.keys = { two: otherKey }
      expect(await statusOf(path, inCase('restarted'))).toBe(401)
    })

    test.runIf(settings.next === 'next14' && runtime === 'nodejs')(
      'while a plain fetch is cached',
      async () => {
        const count = async () => (await call(path, inCase('cached'))).text
        const distinct = async () => new Set([await count(), await count()]).size
        await expect.poll(distinct, { timeout: 10_000 }).toBe(1)
      },
    )

    test('a bound body reaches the handler, and another is refused', async () => {
      const digest = `sha-256=:${Buffer.from(sha256('signed'), 'base64url').toString('base64')}:`
      const claims = { htm: 'POST', hdr: { 'content-digest': sha256(digest) } }
      const post = (body) =>
        call(
          `/shop${path}`,
          { ...inCase('body', dpopFor(`/shop${path}`, claims)), 'content-digest': digest },
          { method: 'POST', body },
        )
      expect(await post('signed')).toMatchObject({ status: 200, text: 'signed' })
      expect((await post('forged')).status).toBe(401)
    })

    test('a redirect carries the next nonce', async () => {
      const { status, headers } = await call(
        path,
        inCase('redirect', dpopFor(path, { nonce: nonce(SECRET, now() - 31) })),
      )
      expect([status, 'dpop-nonce' in headers]).toEqual([307, true])
    })
  })
})
