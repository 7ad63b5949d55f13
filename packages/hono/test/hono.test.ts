// `createAuth((c) => options)`. test/interop/workers runs it on workerd.
import { createVerifier } from '@epop/core'
import { createAuth } from '@epop/hono'
import { Hono as Hono4 } from 'hono'
import { Hono as Hono5 } from 'hono5'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { serveIssuer } from '../../../test/support/recipe.ts'
import { API, epop, OPTIONS } from '../../../test/support/signer.ts'

const METADATA = '/.well-known/oauth-protected-resource'

describe.each([
  ['Hono 4', Hono4],
  ['Hono 5', Hono5],
])('%s, with options from the context', (_name, Hono) => {
  function serve(auth, adminRule = { scope: 'admin' }) {
    const app = new Hono()
      .onError((error, c) => c.text(error.cause?.reason ?? error.message, 500))
      .get('/admin', auth.protect(adminRule), (c) => c.text('admin'))
      .get('/orders', auth.protect(), auth.protect({ scope: 'orders:read' }), (c) =>
        c.text(c.get('auth').clientId),
      )
      .use(auth.metadata())
    return (headers?, path = '/orders') => app.request(path, { headers }, OPTIONS)
  }

  test('reads them once, and refuses a replay', async () => {
    const read = vi.fn((c) => c.env)
    const call = serve(createAuth(read))
    expect(read).not.toHaveBeenCalled()
    const headers = epop()
    expect(await (await call(headers)).text()).toBe('client-1')
    expect((await call(headers)).status).toBe(401)
    expect((await (await call({}, METADATA)).json()).resource).toBe(API)
    expect(read).toHaveBeenCalledOnce()
  })

  test('lets one of several simultaneous first requests spend a proof', async () => {
    const call = serve(createAuth(async (c) => c.env))
    const headers = epop()
    const responses = await Promise.all([call(headers), call(headers), call(headers)])
    expect(responses.map(({ status }) => status).sort()).toEqual([200, 401, 401])
  })

  test('refuses a replay whose own call for the options ends after the first use', async () => {
    let finish: (options: object) => void
    const read = vi.fn((c) => c.env).mockReturnValueOnce(new Promise((resolve) => (finish = resolve)))
    const call = serve(createAuth(read))
    const headers = epop()
    const late = call(headers)
    expect((await call(headers)).status).toBe(200)
    finish(OPTIONS)
    expect((await late).status).toBe(401)
  })

  test('points the very first challenge to the metadata', async () => {
    const { headers } = await serve(createAuth((c) => c.env))()
    expect(headers.get('www-authenticate')).toContain(API + METADATA)
  })

  test('does not wait for a first call that never settles, and asks again after one that fails', async () => {
    const read = vi.fn((c) => c.env)
    read.mockReturnValueOnce(new Promise(() => {})).mockRejectedValueOnce(new Error('no secret'))
    const call = serve(createAuth(read))
    call(epop())
    expect(await (await call(epop())).text()).toBe('no secret')
    expect((await call(epop())).status).toBe(200)
  })

  test('fails every route, by name, for a wrong option or a wrong rule on any route', async () => {
    for (const [call, name] of [
      [serve(createAuth((c) => ({ ...c.env, audiance: API }))), 'audiance'],
      [serve(createAuth(() => undefined)), 'options'],
      [
        serve(
          createAuth((c) => c.env),
          { scopes: 'admin' },
        ),
        'scopes',
      ],
    ]) {
      for (const response of [await call(epop()), await call(epop())])
        expect([response.status, await response.text()]).toEqual([500, expect.stringContaining(name)])
    }
  })

  test('takes a verifier and forwardErrors, and shows the verifier from the first request on', async () => {
    const verifier = createVerifier(OPTIONS)
    const auth = createAuth(() => verifier, { forwardErrors: true })
    expect(() => auth.verifier).toThrow('until a request')
    expect(await (await serve(auth)()).text()).toBe('no_credential')
    expect(auth.verifier).toBe(verifier)
    // Guards that are made later work too.
    expect((await serve(auth)(epop())).status).toBe(200)
  })
})

test('a wrong second argument, or a guard that is mounted uncalled, throws without the options', () => {
  expect(() => createAuth(() => OPTIONS, { forwardError: true })).toThrow('forwardError')
  expect(() => createAuth(() => OPTIONS).protect({}, () => {})).toThrow('use auth.protect()')
  expect(() => createAuth(() => OPTIONS).metadata({}, () => {})).toThrow('use auth.metadata()')
})

test("hands a refresh of the issuer's keys to waitUntil, and does without one", async () => {
  const issuer = await serveIssuer(API)
  onTestFinished(issuer.close)
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  const now = () => Date.now()
  const auth = createAuth({ issuer: issuer.url, audience: API, publicUrl: API, now })
  const app = new Hono4().get('/orders', auth.protect(), (c) => c.text('ok'))
  const waitUntil = vi.fn()
  for (const context of [undefined, undefined, { waitUntil }]) {
    const headers = await issuer.headers('GET', `${API}/orders`)
    expect((await app.request('/orders', { headers }, {}, context)).status).toBe(200)
    vi.setSystemTime(now() + 11 * 60_000)
  }
  expect(waitUntil).toHaveBeenCalledWith(expect.any(Promise))
})
