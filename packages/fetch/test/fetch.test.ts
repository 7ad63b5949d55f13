import { createVerifier, memoryReplayStore } from '@epop/core'
import { AuthError, createAuth } from '@epop/fetch'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { listen } from '../../../test/support/http.ts'
import { scriptedIssuer } from '../../../test/support/scripted-issuer.ts'
import { API, dpop, epop, NOW, nonce, OPTIONS, sha256, token } from '../../../test/support/signer.ts'

const METADATA = '/.well-known/oauth-protected-resource'
const authWith = (options?) => createAuth({ ...OPTIONS, ...options })
const get = (headers?, path = '/orders') => new Request(`http://localhost${path}`, { headers })
const ok = () => new Response('ok')
const statusOf = async (handler, request) => (await handler(request)).status

test("passes the request, the caller and the runtime's arguments", async () => {
  const [auth, handler, request] = [authWith(), vi.fn(ok), get(epop())]
  await auth.protect(handler)(request, 'a', undefined)
  await auth.observe(handler)(request, 'b')
  await auth.metadata(handler)(request, 'c')
  expect(handler.mock.calls).toEqual([
    [request, expect.objectContaining({ scheme: 'EPOP' }), 'a', undefined],
    [request, 'b'],
    [request, 'c'],
  ])
})

test.each(['protect', 'middleware', 'observe'])('%s throws unless it is given a handler', (name) => {
  for (const args of [[], [{}], [get(), {}], [ok, {}], [{}, ok, ok]])
    expect(() => authWith()[name](...args)).toThrow(
      `use auth.${name}(handler) or auth.${name}(rule, handler)`,
    )
  expect(() => authWith()[name]({ scopes: 'a' }, ok)).toThrow('scopes')
})

test('metadata gives a 404 to other requests, and throws when it is used uncalled', () => {
  const auth = authWith()
  expect([get({}, METADATA), get()].map((request) => auth.metadata()(request).status)).toEqual([200, 404])
  expect(() => auth.metadata(get())).toThrow('"metadata" must be called: use auth.metadata()')
})

test('shares a verifier, and forwards errors', async () => {
  const verifier = createVerifier(OPTIONS)
  const auth = createAuth(verifier, { forwardErrors: true })
  expect(auth.verifier).toBe(verifier)
  await expect(auth.protect(ok)(get())).rejects.toBeInstanceOf(AuthError)
})

test('refuses a second Authorization header, which Fetch joins to the first', async () => {
  for (const second of ['x', 'Basic eA==', epop().authorization]) {
    const headers = new Headers(epop())
    headers.append('authorization', second)
    expect([400, 401]).toContain(await statusOf(authWith().protect(ok), get(headers)))
  }
})

test('binds the body, and leaves it for the handler', async () => {
  const digest = `sha-256=:${Buffer.from(sha256('signed'), 'base64url').toString('base64')}:`
  const hdr = { 'content-digest': sha256(digest) }
  const echo = authWith().protect(
    { bind: { body: true } },
    async (request) => new Response(await request.text()),
  )
  const post = (text) =>
    echo(
      new Request(`${API}/orders`, {
        method: 'POST',
        headers: { ...dpop({ htm: 'POST', hdr }), 'content-digest': digest },
        body: Buffer.from(text),
      }),
    )
  expect(await (await post('signed')).text()).toBe('signed')
  expect((await post('forged')).status).toBe(401)
})

test('returns an immutable response itself when there is no header to add', async () => {
  const response = Response.redirect(API)
  expect(await authWith().protect(() => response)(get(epop()))).toBe(response)
})

describe("the next nonce on a handler's response", () => {
  const SECRET = 'n'.repeat(32)
  const respond = (result) =>
    authWith({ nonce: { secret: SECRET } }).protect(() => result)(
      get(dpop({ nonce: nonce(SECRET, NOW - 31) })),
    )

  test('joins the headers that are there, however often the response is returned', async () => {
    const headers = { 'access-control-expose-headers': 'X-A,X-B , DPoP-Nonce', 'cache-control': 'public' }
    const response = new Response(null, { headers })
    await respond(response)
    expect(await respond(response)).toBe(response)
    expect(Object.fromEntries(response.headers)).toEqual({
      'access-control-expose-headers':
        'X-A, X-B, DPoP-Nonce, WWW-Authenticate, x-amzn-Remapped-WWW-Authenticate',
      'cache-control': 'no-store',
      'dpop-nonce': nonce(SECRET),
    })
  })

  test('is added to a redirect', async () => {
    const { status, headers } = await respond(Response.redirect(`${API}/new`, 307))
    expect([status, headers.get('location'), headers.get('dpop-nonce')]).toEqual([
      307,
      `${API}/new`,
      nonce(SECRET),
    ])
  })

  test('is added to a proxied response', async () => {
    const site = await listen((_req, res) => res.writeHead(201, { 'set-cookie': ['a=1', 'b=2'] }).end('made'))
    onTestFinished(site.close)
    const response = await respond(fetch(site.url))
    expect([response.status, await response.text()]).toEqual([201, 'made'])
    expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2'])
    expect(response.headers.get('dpop-nonce')).toBe(nonce(SECRET))
  })

  test.each([undefined, {}, Response.error()])('is left out of %s', async (result) => {
    expect(await respond(result)).toBe(result)
  })
})

describe('waitUntil', () => {
  const issuer = scriptedIssuer()

  test.each(['protect', 'observe'])(
    'of the last argument that has one gets the key refresh in %s',
    async (name) => {
      let time = NOW
      const auth = authWith({ issuer: issuer.url, jwks: undefined, now: () => time * 1000, onEvent() {} })
      const request = () => get(epop({ iat: time, ntk: token({ iss: issuer.url }) }))
      expect(await statusOf(auth.protect(ok), request())).toBe(200)
      time += 601
      const [env, context] = [{ waitUntil: vi.fn() }, { waitUntil: vi.fn() }]
      expect((await auth[name](ok)(request(), env, env, context, { waitUntil: 1 }, null)).status).toBe(200)
      await vi.waitFor(() => expect(context.waitUntil).toHaveBeenCalledWith(expect.any(Promise)))
      await Promise.all(context.waitUntil.mock.calls.flat())
      expect(env.waitUntil).not.toHaveBeenCalled()
    },
  )
})

describe('middleware', () => {
  test('and a handler on one store each accept a proof once', async () => {
    const claim = vi.fn(memoryReplayStore().claim)
    const auth = authWith({ replay: { claim, needsClockSkew: true } })
    const [headers, statuses] = [epop(), []]
    for (const name of ['middleware', 'protect', 'middleware', 'protect'])
      statuses.push(await statusOf(auth[name](ok), get(headers)))
    expect(statuses).toEqual([200, 200, 401, 401])
    const [[outerKey, ...outer], [key, ...inner]] = claim.mock.calls
    expect([outerKey, outer]).toEqual([`mw:${key}`, inner])
  })

  test("does not spend a handler's entry for it, even on the same Request", async () => {
    const [auth, headers] = [authWith(), epop()]
    const handler = auth.protect(ok)
    expect(await statusOf(auth.middleware(handler), get(headers))).toBe(200)
    expect(await statusOf(handler, get(headers))).toBe(401)
  })

  test('applies its rule', async () => {
    expect(await statusOf(authWith().middleware({ scope: 'admin' }, ok), get(epop()))).toBe(403)
  })
})

test.each([
  // The path in `request.url`, Next.js's `nextUrl.basePath`, the signed path, and the status.
  ['/orders', '', '/shop/orders', 200],
  ['/shop/orders', '/shop', '/shop/orders', 200],
  ['/shop', '/shop', '/shop', 200],
  ['/shop?a=1', '/shop', '/shop?a=1', 200],
  ['/shop/orders', '', '/shop/orders', 401],
  ['/shop/shop/orders', '/shop', '/shop/orders', 401],
  ['/shop/orders', '/shop', '/shop/shop/orders', 401],
])('%s with the basePath "%s" and a proof for %s gives %i', async (path, basePath, signed, status) => {
  for (const origin of ['http://localhost', 'https://localhost:8443']) {
    const headers = epop({ rctx: { res: API + signed, method: 'GET' } })
    const request = Object.assign(new Request(origin + path, { headers }), { nextUrl: { basePath } })
    expect(await statusOf(authWith({ publicUrl: `${API}/shop` }).protect(ok), request)).toBe(status)
  }
})

test.each([
  // The query in `request.url`, the route's parameters, whether this is Next.js, whether on edge, and the status.
  ['q=1&id=7', { id: '7' }, true, true, 200],
  ['id=a&q=1&id=b', Promise.resolve({ id: ['a', 'b'] }), true, true, 200],
  ['q=1', { q: '1' }, true, true, 200],
  ['q=1', undefined, true, true, 200],
  ['q=1&id=8', { id: '7' }, true, true, 401],
  ['q=1&id=7&id=8', { id: '7' }, true, true, 401],
  ['q=1&id=7', { id: '7' }, true, false, 401],
  ['q=1&id=7', { id: '7' }, false, true, 401],
])('a proof for ?q=1 at ?%s, in case %#', async (query, params, isNext, isEdge, status) => {
  if (isEdge) vi.stubGlobal('EdgeRuntime', 'edge-runtime')
  onTestFinished(() => void vi.unstubAllGlobals())
  const request = get(epop({ rctx: { res: `${API}/orders?q=1`, method: 'GET' } }), `/orders?${query}`)
  if (isNext) request.nextUrl = { basePath: '' }
  const handler = authWith({ replay: memoryReplayStore() }).protect(ok)
  expect((await handler(request, ...(params ? [{}, {}, { params }] : []))).status).toBe(status)
})

test('a query that Next.js 14 passes as params must still be signed', async () => {
  vi.stubGlobal('EdgeRuntime', 'edge-runtime')
  onTestFinished(() => void vi.unstubAllGlobals())
  const request = Object.assign(get(epop(), '/orders?all=1'), { nextUrl: { basePath: '' } })
  const handler = authWith({ replay: memoryReplayStore() }).protect({ rctx: { query: 'require' } }, ok)
  expect((await handler(request, { params: { all: '1' } })).status).toBe(401)
})

// test/runtimes/fetch-servers.js has these cases on Bun itself.
describe("a request from Bun's routes", () => {
  function routed(params, headers?) {
    class BunRequest extends Request {
      get params() {
        return params
      }
    }
    return new BunRequest(`${API}/orders`, { headers })
  }

  test.each([
    ['..', 401],
    ['.', 401],
    ['a\\b', 401],
    ['a.', 200],
    ['.a', 200],
  ])('with the parameter %s gives %i', async (value, status) => {
    expect(await statusOf(authWith().protect(ok), routed({ a: 'a', b: value }, epop()))).toBe(status)
  })

  test("is never excepted, unlike one with a router's own params", async () => {
    const handler = authWith().protect({ except: ['/orders'] }, ok)
    expect(await statusOf(handler, routed({}))).toBe(401)
    expect(await statusOf(handler, Object.assign(get(), { params: {} }))).toBe(200)
  })
})
