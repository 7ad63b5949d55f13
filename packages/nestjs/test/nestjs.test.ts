import { createVerifier, memoryReplayStore } from '@epop/core'
import { EPOP_VERIFIER, EpopModule, Protect, Public } from '@epop/nestjs'
import { Catch, Controller, Get, Inject, Module, Scope } from '@nestjs/common'
import { HttpAdapterHost } from '@nestjs/core'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { listen, send } from '../../../test/support/http.ts'
import { controller, PLATFORMS, startNest } from '../../../test/support/nest.ts'
import { API, dpop, epop, NOW, nonce, OPTIONS, token } from '../../../test/support/signer.ts'

const METADATA = '/.well-known/oauth-protected-resource'
const SECRET = 'n'.repeat(32)
const scoped = (scope) => ({ headers: epop({ ntk: token({ scope }) }) })
const orders = (onClass, onMethod, Base?) =>
  controller([Controller('orders'), ...onClass], { list: [Get(), ...onMethod] }, Base)

/** Replaces a method, as tracing and transaction decorators do. */
const wrapped = (_target, _key, { value }) => ({ value: (...args) => value(...args), configurable: true })

let site
beforeAll(async () => {
  site = await listen()
})
afterAll(() => site.close())

describe.each(PLATFORMS)('$name', (platform) => {
  async function serve(routes, options?, settings?) {
    const imports = [EpopModule.forRoot({ ...OPTIONS, ...options })]
    site.handler = await startNest(platform, { imports, controllers: [routes] }, settings)
  }
  const call = (request?) => send(site.port, request)
  const statusOf = async (request?) => (await call(request)).status

  test('guards a route that has no decorator, and gives @Caller() the caller', async () => {
    await serve(orders([], []))
    expect(await statusOf()).toBe(401)
    const { text } = await call({ headers: epop() })
    expect(JSON.parse(text)).toMatchObject({ auth: { clientId: 'client-1' }, token: token() })
  })

  test('opens a @Public() method of a protected class, whatever the credential', async () => {
    await serve(orders([Protect({ scope: 'admin' })], [Public()]))
    for (const headers of [{}, epop({ iat: 1 })])
      expect(await call({ headers })).toMatchObject({ status: 200, text: '{}' })
  })

  test('protects a @Protect() method of a public class', async () => {
    await serve(orders([Public()], [Protect({ scope: 'admin' })]))
    expect([await statusOf(), await statusOf(scoped('a')), await statusOf(scoped('admin'))]).toEqual([
      401, 403, 200,
    ])
  })

  test('opens a subclass of a @Public() class, unless the subclass has @Protect()', async () => {
    const Base = Reflect.decorate([Public()], class {})
    await serve(orders([], [], Base))
    expect(await statusOf()).toBe(200)
    await serve(orders([Protect()], [], Base))
    expect(await statusOf()).toBe(401)
  })

  test('applies the rules of the base class, the class and the method, and spends the proof once', async () => {
    const claim = vi.fn(memoryReplayStore().claim)
    const Base = Reflect.decorate([Protect({ scope: 'a' })], class {})
    const onMethod = [Protect({ scope: 'c' }), wrapped, Protect({ scope: 'd' })]
    await serve(orders([Protect({ scope: 'b' })], onMethod, Base), { replay: { claim } })
    const request = scoped('a b c d')
    expect([await statusOf(request), claim.mock.calls.length]).toEqual([200, 1])
    expect(await statusOf(request)).toBe(401)
    for (const scope of ['b c d', 'a c d', 'a b d', 'a b c']) expect(await statusOf(scoped(scope))).toBe(403)
  })

  test("calls a rule's authorize once, with the route's parameters", async () => {
    const authorize = vi.fn((auth, request) => request.params.user === auth.payload.sub)
    const scope = Scope.REQUEST
    await serve(controller([Controller({ scope })], { one: [Get(':user'), Protect({ authorize })] }))
    const at = (path) => statusOf({ path, headers: dpop({ htu: API + path }) })
    expect([await at('/user-1'), await at('/user-2'), authorize.mock.calls.length]).toEqual([200, 403, 2])
  })

  test('never gives @Caller() what another package put in request.auth', async () => {
    const canActivate = (context) => {
      context.switchToHttp().getRequest().auth = { clientId: 'unverified' }
      return true
    }
    await serve(orders([], [Public()]), {}, { configure: (app) => app.useGlobalGuards({ canActivate }) })
    expect((await call()).text).toBe('{}')
  })

  test("logs no refusal, and does log a rule's exception", async () => {
    const logger = { log() {}, warn: vi.fn(), error: vi.fn() }
    const authorize = () => Promise.reject(new RangeError('down'))
    await serve(orders([], [Protect({ scope: 'orders:read', authorize })]), {}, { logger })
    const statuses = [
      await statusOf(),
      await statusOf({ headers: epop({ iat: 1 }) }),
      await statusOf(scoped('a')),
    ]
    expect(statuses).toEqual([401, 401, 403])
    expect([...logger.warn.mock.calls, ...logger.error.mock.calls]).toEqual([])
    expect(await statusOf({ headers: epop() })).toBe(500)
    expect(logger.error).toHaveBeenCalledOnce()
  })

  test('keeps the challenge and the nonce under an exception filter that knows nothing of them', async () => {
    const configure = (app) => {
      const { httpAdapter } = app.get(HttpAdapterHost)
      class Filter {
        catch(error, host) {
          httpAdapter.reply(host.switchToHttp().getResponse(), error.cause.reason, error.getStatus())
        }
      }
      app.useGlobalFilters(new (Reflect.decorate([Catch()], Filter))())
    }
    await serve(orders([], []), { nonce: { secret: SECRET } }, { configure })
    const { status, headers, text } = await call({ headers: dpop() })
    expect([status, text, headers['dpop-nonce']]).toEqual([401, 'nonce_missing', nonce(SECRET)])
    expect(headers['www-authenticate']).toContain('use_dpop_nonce')
  })

  test('hands out the next nonce with a success, and adds to the headers that CORS exposes', async () => {
    const configure = (app) => app.enableCors({ exposedHeaders: ['X-Total'] })
    await serve(orders([], []), { nonce: { secret: SECRET } }, { configure })
    const { status, headers } = await call({ headers: dpop({ nonce: nonce(SECRET, NOW - 31) }) })
    expect([status, headers['dpop-nonce']]).toEqual([200, nonce(SECRET)])
    expect(headers['access-control-expose-headers']).toBe(
      'X-Total, WWW-Authenticate, DPoP-Nonce, x-amzn-Remapped-WWW-Authenticate',
    )
    const preflight = { origin: 'https://app.example.com', 'access-control-request-method': 'GET' }
    expect(await statusOf({ method: 'OPTIONS', headers: preflight })).toBe(204)
  })

  test('counts the global prefix in the path, and serves the metadata outside it', async () => {
    await serve(orders([], []), { schemes: ['DPoP'] }, { configure: (app) => app.setGlobalPrefix('v1') })
    expect(await statusOf({ path: '/v1/orders', headers: dpop({ htu: `${API}/v1/orders` }) })).toBe(200)
    const { status, headers } = await call({ path: '/v1/orders', headers: dpop() })
    expect(status).toBe(401)
    expect(headers['www-authenticate']).toContain(`resource_metadata="${API}${METADATA}"`)
    const document = await call({ path: METADATA })
    expect(JSON.parse(document.text).resource).toBe(API)
    expect(document.headers['content-type']).toMatch(/^application\/json/)
  })

  test('takes its options from another provider, and offers its verifier to every module', async () => {
    const verifier = createVerifier(OPTIONS)
    const provided = { providers: [{ provide: 'given', useValue: verifier }], exports: ['given'] }
    const seen = vi.fn()
    class Service {
      constructor(injected) {
        seen(injected)
      }
    }
    Inject(EPOP_VERIFIER)(Service, undefined, 0)
    const imports = [
      EpopModule.forRootAsync({
        imports: [Reflect.decorate([Module(provided)], class {})],
        inject: ['given'],
        useFactory: async (given) => given,
      }),
      Reflect.decorate([Module({ providers: [Service], controllers: [orders([], [Protect()])] })], class {}),
    ]
    site.handler = await startNest(platform, { imports })
    expect(seen.mock.calls[0][0]).toBe(verifier)
    expect([await statusOf(), await statusOf({ headers: epop() })]).toEqual([401, 200])
  })

  describe('does not start', () => {
    test('with a wrong option or rule', async () => {
      await expect(serve(orders([], []), { audiance: API })).rejects.toThrow('audiance')
      await expect(serve(orders([], []), { publicUrl: undefined })).rejects.toThrow('publicUrl')
      await expect(serve(orders([], [Protect({ scopes: 'a' })]))).rejects.toThrow('scopes')
    })

    test('with @Protect() and no EpopModule', async () => {
      await expect(startNest(platform, { controllers: [orders([], [Protect()])] })).rejects.toThrow(
        'EpopGate',
      )
    })

    test('when a wrapper or an override has dropped a rule', async () => {
      const rule = Protect({ scope: 'admin' })
      for (const routes of [orders([], [wrapped, rule]), orders([], [], orders([], [rule]))])
        await expect(serve(routes)).rejects.toThrow('"Routes.list" was replaced')
    })
  })
})

test('misused decorators and module options throw at once', () => {
  expect(() => orders([], [Public(), Protect()])).toThrow('cannot be on the same')
  expect(() => orders([Protect(), Public()], [])).toThrow('cannot be on the same')
  expect(() => orders([Protect], [])).toThrow('use @Protect()')
  expect(() => orders([], [Protect])).toThrow('use @Protect()')
  expect(() => EpopModule.forRootAsync({ useClass: Object })).toThrow('useClass')
  expect(() => EpopModule.forRootAsync({})).toThrow('useFactory')
})

describe.each(PLATFORMS)('$name keeps a rule', (platform) => {
  const admin = () => Protect({ scope: 'admin' })
  const proxied = (Class) => new Proxy(Class, {})
  async function serve(routes, providers = []) {
    const imports = [EpopModule.forRoot(OPTIONS)]
    site.handler = await startNest(platform, { imports, controllers: [routes], providers })
  }
  const statusOf = async (request?) => (await send(site.port, request)).status
  const statuses = async () => [
    await statusOf(),
    await statusOf(scoped('a')),
    await statusOf(scoped('admin')),
  ]

  /** A public, request-scoped controller whose constructor replaces `list`. */
  function replacing(replace, onMethod) {
    class Base {
      constructor() {
        this.list = replace(this.list, this)
      }
    }
    const Routes = controller([Controller({ path: 'orders', scope: Scope.REQUEST }), Public()], {}, Base)
    const descriptor = { value: function list() {}, configurable: true, writable: true }
    const decorated = Reflect.decorate([Get(), ...onMethod], Routes.prototype, 'list', descriptor)
    Object.defineProperty(Routes.prototype, 'list', decorated)
    return Routes
  }

  test('above or below a class decorator that returns a Proxy, and in a subclass of one', async () => {
    const Base = Reflect.decorate([admin(), proxied], class {})
    for (const routes of [
      orders([admin(), proxied], []),
      orders([proxied, admin()], []),
      orders([], [], Base),
    ]) {
      await serve(routes)
      expect(await statuses()).toEqual([401, 403, 200])
    }
  })

  test('on a method that a request-scoped controller binds', async () => {
    await serve(replacing((method, self) => method.bind(self), [admin()]))
    expect(await statuses()).toEqual([401, 403, 200])
  })

  test('and serves a method without one that a singleton wraps in its constructor', async () => {
    class Base {
      constructor() {
        this.list = () => 'wrapped'
      }
    }
    await serve(controller([Controller('orders')], { list: [Get()], pay: [Get('pay'), admin()] }, Base))
    expect(await statuses()).toEqual([401, 200, 200])
  })

  test('or fails the request, if a request-scoped controller wraps the method', async () => {
    const wrap = (method) => () => method()
    await serve(replacing(wrap, [admin()]))
    expect(await statuses()).toEqual([500, 500, 500])
    await serve(replacing(wrap, []))
    expect(await statuses()).toEqual([200, 200, 200])
  })

  test('or fails the request, though that controller has other methods without a rule', async () => {
    const Routes = replacing((method) => () => method(), [admin()])
    Routes.prototype.other = () => {}
    await serve(Routes)
    expect(await statuses()).toEqual([500, 500, 500])
  })

  test('below a Proxy that has another rule above it', async () => {
    await serve(orders([Protect(), proxied, admin()], []))
    expect(await statuses()).toEqual([401, 403, 200])
  })

  test('when a decorator copies its metadata to a new class', async () => {
    const copied = (Class) => {
      const Copy = controller([], { list: [Get()] })
      for (const key of Reflect.getOwnMetadataKeys(Class))
        Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, Class), Copy)
      return Copy
    }
    await serve(orders([copied, admin()], []))
    expect(await statuses()).toEqual([401, 403, 200])
  })

  test('or does not start, if a singleton wraps the method in its constructor', async () => {
    class Base {
      list = () => {}
    }
    await expect(serve(orders([], [admin()], Base))).rejects.toThrow('was replaced after "@Protect"')
  })

  test('or does not start, if a class decorator makes instances of another class', async () => {
    const delegating = (Class) =>
      class extends Class {
        constructor() {
          super()
          Object.setPrototypeOf(this, Class.prototype)
        }
      }
    await expect(serve(orders([admin(), delegating], []))).rejects.toThrow('would lose the "@Protect"')
  })

  test('on a controller that is also listed as a provider', async () => {
    for (const routes of [orders([], [admin()]), orders([admin()], [])]) {
      await serve(routes, [routes, { provide: 'alias', useExisting: routes }])
      expect(await statuses()).toEqual([401, 403, 200])
    }
  })

  test('or does not start, if it is on a method or a class that Nest does not guard', async () => {
    const routes = orders([], [])
    const Service = controller([], { pay: [admin()] })
    const providers = [
      Service,
      { provide: 'made', useFactory: () => new Service() },
      { provide: 'given', useValue: new Service() },
    ]
    for (const provider of providers)
      await expect(serve(routes, [provider])).rejects.toThrow('"Routes.pay" has "@Protect"')
    await expect(serve(routes, [controller([admin()], {})])).rejects.toThrow('"Routes" has "@Protect"')
    await expect(serve(controller([Controller()], { pay: [admin()] }))).rejects.toThrow('"Routes.pay" has')
  })
})

test('@Protect throws on a property, an accessor and a static method', () => {
  class Account {}
  for (const args of [
    [Account.prototype, 'secret'],
    [Account.prototype, 'secret', { get() {} }],
    [Account, 'secret', { value() {} }],
  ])
    expect(() => Protect()(...args)).toThrow('cannot be on "secret"')
})
