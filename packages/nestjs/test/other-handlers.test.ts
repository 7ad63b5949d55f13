// Resolvers and message handlers, marked and called through @nestjs/core as Nest's own packages do it.
// test/interop/nestjs runs those packages themselves.
import { EpopModule, Protect, Public } from '@epop/nestjs'
import { Controller, Get, Module, SetMetadata } from '@nestjs/common'
import { ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js'
import { ExternalContextCreator } from '@nestjs/core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { listen, send } from '../../../test/support/http.ts'
import { controller, PLATFORMS, startNest } from '../../../test/support/nest.ts'
import { API, epop, NOW, OPTIONS, token } from '../../../test/support/signer.ts'

const type = (name) => SetMetadata('graphql:resolver_type', name)
const QUERY = type('Query')
const FIELD = SetMetadata('graphql:resolve_property', true)
const REFERENCE = SetMetadata('graphql:resolve_reference', true)
const MESSAGE = SetMetadata('microservices:pattern', ['a'])
const SUBSCRIPTION = SetMetadata('graphql:subscription_options;', { resolve() {} })
const MCP = `${API}/mcp`

describe('start-up', () => {
  /** The providers by which a `GraphQLModule` shows its options and its schema. */
  const graphql = (options, fields?) => [
    { provide: 'GqlModuleOptions', useValue: options },
    {
      provide: 'GraphQLSchemaHost',
      useValue: { schema: fields && { getQueryType: () => ({ getFields: () => fields }) } },
    },
  ]
  const moduleOf = (providers) => Reflect.decorate([Module({ providers })], class {})
  const GUARDED = graphql({ fieldResolverEnhancers: ['guards'] }, { _entities: {} })
  const PLAIN = graphql({}, {})
  const SUBGRAPH = graphql({ fieldResolverEnhancers: ['filters'] }, { _entities: {} })

  async function start(metadata, ...modules) {
    const imports = [EpopModule.forRoot(OPTIONS), ...modules.map(moduleOf)]
    return startNest(PLATFORMS[0], { imports, ...metadata }).then(
      () => 'starts',
      ({ message }) => message,
    )
  }

  test.each([
    [[QUERY, Protect()], [PLAIN], 'starts'],
    [[QUERY], [SUBGRAPH], 'starts'],
    [[FIELD], [PLAIN], 'starts'],
    [[FIELD, Protect()], [PLAIN], '"Routes.one" is a field resolver under "@Protect": give GraphQLModule'],
    [[FIELD, Protect()], [GUARDED], 'starts'],
    [[FIELD, Public()], [SUBGRAPH], 'starts'],
    [[FIELD], [PLAIN, SUBGRAPH], 'is a field resolver, which anyone can reach'],
    [[FIELD], [graphql({})], 'is a field resolver, which anyone can reach'],
    [[REFERENCE], [PLAIN], 'is a reference resolver'],
    [[REFERENCE], [GUARDED], 'starts'],
    [[type('Subscription'), SUBSCRIPTION], [GUARDED], 'is a subscription whose "resolve"'],
    [[MESSAGE], [], 'has no HTTP request to verify'],
    [[MESSAGE, Public()], [], 'starts'],
    [[Get(), Protect()], [], 'Nest runs no guard on such a method'],
  ])('with the provider %#', async (decorators, modules, outcome) => {
    expect(await start({ providers: [controller([], { one: decorators })] }, ...modules)).toContain(outcome)
  })

  test.each([
    [[type('Query')], { one: [Protect()] }, 'starts'],
    [[type('Query')], { __resolveType: [Protect()] }, 'Nest runs no guard on such a method'],
    [[type('User'), Protect()], {}, 'starts'],
    [[Protect()], { one: [QUERY] }, 'starts'],
    [[Protect()], { one: [] }, 'no route or resolver on which Nest would run a guard'],
  ])('with the class %#', async (onClass, methods, outcome) => {
    expect(await start({ providers: [controller(onClass, methods)] })).toContain(outcome)
  })

  test.each([
    [[MESSAGE], '"Routes.one" has no HTTP request to verify'],
    [[QUERY, Protect()], 'Nest runs no guard on such a method'],
  ])('with the controller %#', async (decorators, outcome) => {
    expect(await start({ controllers: [controller([Controller()], { one: decorators })] })).toContain(outcome)
  })

  test("a microservice's handler stops it before any lifecycle hook", async () => {
    const controllers = [controller([Controller()], { one: [MESSAGE] })]
    let isConfigured = false
    const configure = () => (isConfigured = true)
    await expect(
      startNest(PLATFORMS[0], { imports: [EpopModule.forRoot(OPTIONS)], controllers }, { configure }),
    ).rejects.toThrow('has no HTTP request to verify')
    expect(isConfigured).toBe(false)
  })
})

test('a protected resolver from a factory is never called without EpopModule', async () => {
  const Resolver = controller([], { one: [QUERY, Protect()] })
  const instance = new Resolver()
  let creator: ExternalContextCreator
  const configure = (app) => (creator = app.get(ExternalContextCreator))
  await startNest(
    PLATFORMS[0],
    { providers: [{ provide: Resolver, useFactory: () => instance }] },
    { configure },
  )
  await expect(creator.create(instance, instance.one, 'one')()).rejects.toThrow('needs EpopModule')
})

describe.each(PLATFORMS)('a resolver under $name', (platform) => {
  const Resolver = controller([], {
    plain: [QUERY],
    open: [QUERY, Public()],
    admin: [QUERY, Protect({ scope: 'admin' })],
    mcp: [QUERY, Protect({ resource: MCP })],
  })
  const clock = { seconds: NOW }
  let site
  let app
  let onRequest

  /** Gives the caller's client id, or what GraphQL would report. */
  function resolve(name, args, contextType = 'graphql') {
    const instance = app.get(Resolver)
    const call = app
      .get(ExternalContextCreator)
      .create(
        instance,
        instance[name],
        name,
        ROUTE_ARGS_METADATA,
        {},
        undefined,
        undefined,
        { guards: true },
        contextType,
      )
    return call(...args).then(
      ({ auth }) => auth?.clientId ?? 'nobody',
      (error) => error.extensions ?? error.message,
    )
  }
  const field = (name, context) => resolve(name, [{}, {}, context, {}])

  /** Calls `work` while a request is being served. */
  async function during(headers, work) {
    let outcome: unknown
    onRequest = async (req, reply) => {
      outcome = await work(req, reply)
    }
    await send(site.port, { headers })
    return outcome
  }

  beforeAll(async () => {
    site = await listen()
    const hook = {
      canActivate: (context) =>
        context.getType() !== 'http' || onRequest(...context.getArgs()).then(() => true),
    }
    site.handler = await startNest(
      platform,
      {
        imports: [EpopModule.forRoot({ ...OPTIONS, now: () => clock.seconds * 1000 })],
        controllers: [controller([Controller('orders'), Public()], { one: [Get()] })],
        providers: [Resolver],
      },
      { configure: (created) => (app = created.useGlobalGuards(hook)) },
    )
  })
  afterAll(() => site.close())

  const fields =
    (...names) =>
    (req) =>
      Promise.all(names.map((name) => field(name, { req })))
  const UNAUTHENTICATED = { code: 'UNAUTHENTICATED' }
  const HTTP_401 = { ...UNAUTHENTICATED, http: { status: 401 } }

  test('one proof serves all fields of a request, each under its own rule, and no second request', async () => {
    const headers = epop()
    expect(await during(headers, fields('plain', 'admin', 'open', 'plain'))).toEqual([
      'client-1',
      { code: 'FORBIDDEN' },
      expect.any(String),
      'client-1',
    ])
    expect(await during(headers, fields('plain'))).toEqual([HTTP_401])
    expect(await during({}, fields('plain', 'open'))).toEqual([UNAUTHENTICATED, 'nobody'])
  })

  test.each([
    [API, ['client-1', UNAUTHENTICATED]],
    [MCP, [HTTP_401, 'client-1']],
  ])("a token for %s serves only that resource's fields, in any order", async (aud, outcomes) => {
    const headers = () => epop({ ntk: token({ aud }) })
    expect(await during(headers(), fields('plain', 'mcp'))).toEqual(outcomes)
    expect(await during(headers(), fields('mcp', 'plain'))).toEqual(outcomes.toReversed())
  })

  test('the request is found in a reference resolver, and through its own reply', async () => {
    const work = async (req, reply) => [
      await resolve('plain', [{}, { req }, {}]),
      await field('plain', { reply: Object.assign(reply, { request: req }) }),
      await field('plain', { reply: { request: req } }),
      await field('plain', { req: { ...req } }),
      await field('plain', undefined),
      await resolve('plain', [{}, {}, { req }, {}], 'ws'),
    ]
    const none = expect.stringContaining('has no HTTP request to verify')
    expect(await during(epop(), work)).toEqual(['client-1', 'client-1', none, none, none, none])
  })

  test('the context of a finished request is not accepted', async () => {
    const req = await during(epop(), async (req) => (await field('plain', { req })) && req)
    expect(await field('plain', { req })).toContain('belongs to a finished request')
  })

  test.each([
    [true, HTTP_401],
    [false, 'client-1'],
  ])('an expired token ends a connection that was upgraded (%s)', async (upgrade, expected) => {
    const work = async (req) => {
      Object.assign(req.raw ?? req, { upgrade })
      const first = await field('plain', { req })
      clock.seconds = NOW + 1
      const second = await field('plain', { req })
      clock.seconds = NOW
      return [first, second]
    }
    expect(await during(epop({ ntk: token({ exp: NOW + 1 }) }), work)).toEqual(['client-1', expected])
  })
})
