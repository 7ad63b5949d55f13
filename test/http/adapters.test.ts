import { createVerifier, memoryReplayStore } from '@epop/core'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { FRAMEWORKS, usesFetchRequest } from '../support/frameworks.ts'
import { listen, send } from '../support/http.ts'
import { API, bearer, dpop, encode, epop, ISSUER, NOW, nonce, OPTIONS, token } from '../support/signer.ts'

const METADATA = '/.well-known/oauth-protected-resource'
const SECRET = 'n'.repeat(32)
const at = (res) => epop({ rctx: { res, method: 'GET' } })

let site
beforeAll(async () => {
  site = await listen()
})
afterAll(() => site.close())

describe.each(FRAMEWORKS)('$name', (framework) => {
  // epop/fetch wraps handlers, so packages/fetch tests the two cases that need middleware.
  const hasMiddleware = framework.name !== 'Fetch'
  const authWith = (options) => framework.createAuth({ ...OPTIONS, ...options })
  const call = (app, request) => {
    site.handler = framework.app(app)
    return send(site.port, request)
  }

  test('leaves the body to the handler, and gives it the token', async () => {
    const headers = dpop({ htm: 'POST' })
    const { text } = await call(
      { guards: [authWith().protect()] },
      { method: 'POST', headers, body: 'hello' },
    )
    expect(JSON.parse(text)).toMatchObject({ body: 'hello', token: token() })
    expect(JSON.parse(text).auth).not.toHaveProperty('token')
  })

  test.each(hasMiddleware ? ['protect', 'metadata'] : [])(
    'lets nothing through %s when it is mounted uncalled',
    async (name) => {
      const app = { guards: [authWith()[name]], handleErrors: true }
      for (const headers of [{}, epop()]) {
        const { status, text } = await call(app, { headers })
        expect(status).toBe(418)
        expect(JSON.parse(text).message).toContain(`use auth.${name}()`)
      }
    },
  )

  test.each(['/admin/../orders', '/admin/%2e%2E/orders', '/admin\\..\\orders', '/admin/./x', '/admin#/x'])(
    'never lets %s reach /admin with a proof for another route',
    async (path) => {
      const app = { guards: [authWith().protect()], prefix: '/admin' }
      for (const headers of [epop(), dpop()])
        expect([400, 401, 404]).toContain((await call(app, { path, headers })).status)
    },
  )

  test.each([
    'api.example.com/orders?',
    'api.example.com/orders#',
    'user@api.example.com',
    'api.example.com, x',
  ])("refuses the Host %s under publicUrl 'request'", async (host) => {
    const guards = [authWith({ publicUrl: 'request', schemes: ['EPOP', 'Bearer'] }).protect()]
    for (const credential of [at('http://api.example.com/orders'), bearer()]) {
      const { status } = await call({ guards }, { headers: { ...credential, host } })
      // Hono's server turns some of these away itself.
      expect(usesFetchRequest(framework) ? [400, 401] : [401]).toContain(status)
    }
  })

  describe('stacked guards', () => {
    test('verify and claim once', async () => {
      const claim = vi.fn(memoryReplayStore().claim)
      const auth = authWith({ replay: { claim } })
      const app = { before: [auth.protect()], guards: [auth.protect({ scope: 'orders:read' })] }
      const headers = epop()
      expect((await call(app, { headers })).status).toBe(200)
      expect(claim).toHaveBeenCalledTimes(1)
      expect((await call(app, { headers })).status).toBe(401)
    })

    test.each([
      [{ scope: 'admin' }, epop(), 'insufficient_scope'],
      [{ maxAge: 10 }, epop({ iat: NOW - 11 }), 'proof_stale'],
      [{ schemes: ['EPOP'] }, dpop(), 'scheme_not_accepted'],
      [{ rctx: { id: 'p-1' } }, epop(), 'rctx_missing'],
      [{ rctx: { res: `${API}/other` } }, dpop(), 'res_mismatch'],
      [{ cnonce: true }, epop(), 'cnonce_missing'],
      [{ acr: 'mfa' }, bearer(), 'step_up_required'],
    ])('apply %j in either order', async (rule, headers, reason) => {
      for (const rules of [
        [{}, rule],
        [rule, {}],
      ]) {
        const onEvent = vi.fn()
        const auth = authWith({ onEvent, schemes: ['EPOP', 'DPoP', 'Bearer'] })
        const { status } = await call({ guards: rules.map((each) => auth.protect(each)) }, { headers })
        expect(status).toBeGreaterThan(400)
        expect(onEvent.mock.lastCall[0].reason).toBe(reason)
      }
    })

    test('demand a credential after an optional guard', async () => {
      const auth = authWith()
      expect((await call({ guards: [auth.protect({ optional: true }), auth.protect()] })).status).toBe(401)
    })

    test("do not trust another verifier's work", async () => {
      const guards = [authWith().protect(), authWith({ audience: 'other' }).protect()]
      expect((await call({ guards }, { headers: epop() })).status).toBe(401)
    })

    test('share the work of a shared verifier', async () => {
      const verifier = createVerifier(OPTIONS)
      const guards = [framework.createAuth(verifier).protect(), framework.createAuth(verifier).protect()]
      expect((await call({ guards }, { headers: epop() })).status).toBe(200)
    })
  })

  describe('errors', () => {
    test('forwardErrors hands refusals to the error handler', async () => {
      const guards = [authWith({ forwardErrors: true }).protect()]
      const { text } = await call({ guards, handleErrors: true }, { headers: epop({ iat: 1 }) })
      expect(JSON.parse(text)).toEqual({
        handled: 'AuthError',
        reason: 'proof_stale',
        message: 'The credential is not valid',
      })
    })

    test('the default error handler sends the challenge and no reason', async () => {
      const auth = framework.createAuth(createVerifier(OPTIONS), { forwardErrors: true })
      const { status, headers, text } = await call(
        { guards: [auth.protect()] },
        { headers: epop({ iat: 1 }) },
      )
      expect([status, headers['www-authenticate']]).toEqual([401, 'EPOP error="invalid_token"'])
      expect(text).not.toContain('stale')
    })

    test("an exception in authorize is the application's", async () => {
      const guards = [authWith().protect({ authorize: () => Promise.reject(new RangeError('down')) })]
      const { text } = await call({ guards, handleErrors: true }, { headers: epop() })
      expect(JSON.parse(text)).toEqual({ handled: 'RangeError', message: 'down' })
    })

    test.each(framework.name.startsWith('Express') ? [undefined, 'route', 'router'] : [])(
      'throwing %s from authorize is no pass',
      async (thrown) => {
        const guards = [authWith().protect({ authorize: () => Promise.reject(thrown) })]
        expect((await call({ guards }, { headers: epop() })).status).toBe(500)
      },
    )
  })

  test.runIf(hasMiddleware)('adds to the headers that CORS middleware exposes', async () => {
    const { headers } = await call({ guards: [authWith().protect()], exposed: 'X-Total, DPoP-Nonce' })
    expect(headers['access-control-expose-headers']).toBe(
      'X-Total, DPoP-Nonce, WWW-Authenticate, x-amzn-Remapped-WWW-Authenticate',
    )
  })

  test('hands out the next nonce when half of this one is spent', async () => {
    const guards = [authWith({ nonce: { secret: SECRET } }).protect()]
    const young = await call({ guards }, { headers: dpop({ nonce: nonce(SECRET, NOW - 30) }) })
    expect([young.status, young.headers['dpop-nonce']]).toEqual([200, undefined])
    const old = await call({ guards }, { headers: dpop({ nonce: nonce(SECRET, NOW - 31) }) })
    expect(old.status).toBe(200)
    expect(old.headers).toMatchObject({
      'dpop-nonce': nonce(SECRET),
      'cache-control': 'no-store',
      'access-control-expose-headers': 'WWW-Authenticate, DPoP-Nonce, x-amzn-Remapped-WWW-Authenticate',
    })
  })

  describe('metadata', () => {
    const appWith = (options) => {
      const auth = authWith(options)
      return { guards: [auth.protect()], before: [auth.metadata()] }
    }
    const documentWith = async (options, request) =>
      JSON.parse((await call(appWith(options), { path: METADATA, ...request })).text)

    test('publishes the posture and the cnonce settings', async () => {
      const seed = encode('s'.repeat(32))
      const document = await documentWith({
        algorithms: ['ES256'],
        cnonce: { required: true, step: 20, seed, seedId: 'q2', previousSeed: encode('o'.repeat(32)) },
        resourceMetadata: { scopes_supported: ['orders:read'], epop_supported: 'disabled' },
      })
      expect(document).toEqual({
        resource: API,
        authorization_servers: [ISSUER],
        scopes_supported: ['orders:read'],
        bearer_methods_supported: ['header'],
        dpop_signing_alg_values_supported: ['ES256'],
        dpop_bound_access_tokens_required: true,
        epop_supported: 'recommended',
        epop_ntk_types_supported: ['jwt'],
        epop_cnonce_required: true,
        epop_cnonce_step_seconds: 20,
        epop_cnonce_seed: seed,
        epop_cnonce_seed_id: 'q2',
      })
    })

    test.each([
      [
        { schemes: ['EPOP'] },
        { epop_supported: 'required', epop_cnonce_required: false, epop_cnonce_step_seconds: 30 },
      ],
      [
        { schemes: ['DPoP', 'Bearer'] },
        { epop_supported: 'disabled', dpop_bound_access_tokens_required: false },
      ],
      [
        { introspection: { clientId: 'a', clientSecret: 'b' } },
        { epop_ntk_types_supported: ['jwt', 'opaque'] },
      ],
      [{ publicUrl: ['https://other.example', API] }, { resource: API }],
      [{ publicUrl: 'request' }, { resource: 'http://api.example.com' }],
    ])('follows %j', async (options, members) => {
      expect(await documentWith(options)).toMatchObject(members)
    })

    test('is served at the RFC 9728 path of a prefix too', async () => {
      const document = await documentWith({ publicUrl: `${API}/v1` }, { path: `${METADATA}/v1` })
      expect(document.resource).toBe(`${API}/v1`)
    })

    test('is named in challenges, and leaves other requests to the guards', async () => {
      for (const request of [{}, { path: `${METADATA}/x` }, { path: METADATA, method: 'POST' }]) {
        const { headers } = await call(appWith({ schemes: ['EPOP'] }), request)
        expect(headers['www-authenticate']).toBe(`EPOP resource_metadata="${API}${METADATA}"`)
      }
    })
  })
})
