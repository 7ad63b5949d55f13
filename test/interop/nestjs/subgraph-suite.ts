// The tests of subgraph.ts, for one GraphQL driver.
import { on, once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { send } from '../../support/http.ts'
import { API, epop, OPTIONS, token } from '../../support/signer.ts'

const UNGUARDED = { fieldResolverEnhancers: [] }
const entities = (type, fields) =>
  `{ _entities(representations: [{ __typename: "${type}", id: "1" }, { __typename: "${type}", id: "2" }]) { ... on ${type} { ${fields} } } }`
const caller = (claims = {}) => epop({ ntk: token(claims), rctx: { res: `${API}/graphql`, method: 'POST' } })
const byFactory = (Class) => ({ provide: 'made', useFactory: () => new Class() })
const byValue = (Class) => ({ provide: 'given', useValue: new Class() })

export function subgraphTests(driver, { createVerifier, subgraph }) {
  const { BILLING, SHIPPING, AdminResolver, BindingResolver, EventResolver, InvoiceResolver } = subgraph
  const { ProductResolver, PublicUserResolver, UserResolver } = subgraph

  async function serve(providers, graphql?, verifier = createVerifier(OPTIONS)) {
    const app = await subgraph.start(driver, verifier, providers, graphql)
    onTestFinished(() => app.close())
    return async (query, credential = {}) => {
      const headers = { 'content-type': 'application/json', ...credential }
      const request = { method: 'POST', path: '/graphql', headers, body: JSON.stringify({ query }) }
      const { data, errors = [] } = JSON.parse((await send(app.getHttpServer().address().port, request)).text)
      return { data, codes: errors.map((error) => error.extensions?.code) }
    }
  }

  test('reference resolvers and field resolvers apply their rules to _entities', async () => {
    const ask = await serve([UserResolver, InvoiceResolver, ProductResolver])
    const found = async (...args) => (await ask(...args)).data._entities
    const users = entities('User', 'seenBy')
    expect(await ask(users)).toEqual({
      data: { _entities: [null, null] },
      codes: ['UNAUTHENTICATED', 'UNAUTHENTICATED'],
    })
    const credential = caller()
    expect(await found(users, credential)).toEqual([{ seenBy: 'user-1' }, { seenBy: 'user-1' }])
    expect(await found(users, credential)).toEqual([null, null])
    expect((await ask(entities('Invoice', 'id'), caller())).codes).toEqual(['FORBIDDEN', 'FORBIDDEN'])
    expect(await found(entities('Invoice', 'id'), caller({ scope: 'admin' }))).toEqual([
      { id: '1' },
      { id: '2' },
    ])
    expect(await found(entities('Product', 'cost'))).toEqual([{ cost: null }, { cost: null }])
    expect(await found(entities('Product', 'cost'), caller())).toEqual([
      { cost: 'private' },
      { cost: 'private' },
    ])
  })

  test.each([
    ['"UserResolver.reference" is a reference resolver', UserResolver],
    ['"InvoiceResolver.reference" is a reference resolver', InvoiceResolver],
    ['"ProductResolver.cost" is a field resolver', ProductResolver],
    ['"UserResolver.reference" is a reference resolver', byFactory(UserResolver)],
    ['"InvoiceResolver.reference" is a reference resolver', byValue(InvoiceResolver)],
  ])('does not start without guards on field resolvers: %s (%#)', async (message, provider) => {
    await expect(serve([provider], UNGUARDED)).rejects.toThrow(message)
  })

  test('starts without guards on field resolvers if they are public', async () => {
    const ask = await serve([PublicUserResolver], UNGUARDED)
    expect((await ask(entities('User', 'id'))).data._entities).toEqual([{ id: '1' }, { id: '2' }])
  })

  test('does not start with a subscription whose resolve could run without the guard', async () => {
    await expect(serve([EventResolver])).rejects.toThrow('"EventResolver.events" is a subscription')
  })

  test.each([
    ['admin', byFactory(AdminResolver)],
    ['admin', byValue(AdminResolver)],
    ['bound', BindingResolver],
  ])(
    'applies the rule of a resolver from a factory, a value or a request scope (%#)',
    async (field, provider) => {
      const ask = await serve([provider])
      expect((await ask(`{ ${field} }`, caller())).codes).toEqual(['FORBIDDEN'])
      expect((await ask(`{ ${field} }`, caller({ scope: 'admin' }))).data).toEqual({ [field]: field })
    },
  )

  /** Opens a WebSocket with a credential on its handshake. Returns a function that runs one operation on it. */
  async function connect(subscription, verifier = createVerifier(OPTIONS)) {
    const app = await subgraph.start(driver, verifier, [subgraph.TickResolver], { subscription })
    const url = `ws://127.0.0.1:${app.getHttpServer().address().port}/graphql`
    const headers = epop({ rctx: { res: `${API}/graphql`, method: 'GET' } })
    const socket = new WebSocket(url, 'graphql-transport-ws', { headers })
    onTestFinished(async () => {
      socket.terminate()
      await app.close()
    })
    const messages = on(socket, 'message')
    const exchange = async (message) => {
      socket.send(JSON.stringify(message))
      for (;;) {
        const text = String((await messages.next()).value[0])
        if (JSON.parse(text).id === message.id) return text
      }
    }
    await once(socket, 'open')
    await exchange({ type: 'connection_init' })
    return (id, query) => exchange({ type: 'subscribe', id, payload: { query } })
  }

  test.runIf(driver === 'Mercurius')(
    "does not run an operation on a WebSocket handshake's credential by default",
    async () => {
      const run = await connect(true)
      expect(await run('1', 'subscription { ticks }')).toContain('no HTTP request')
    },
  )

  test.runIf(driver === 'Mercurius')(
    'accepts a handshake that the application puts in the context only until its token expires',
    async () => {
      let elapsed = 0
      const verifier = createVerifier({ ...OPTIONS, now: () => OPTIONS.now() + elapsed })
      const run = await connect({ context: (_socket, req) => ({ req }) }, verifier)
      expect(await run('1', 'subscription { ticks }')).toContain('private')
      elapsed = 365 * 86_400_000
      expect(await run('2', 'subscription { ticks }')).toContain('The credential is not valid')
    },
  )

  test('never calls a protected resolver from a factory without EpopModule', async () => {
    // The newest @nestjs/graphql does not start with a guard that it cannot create.
    const outcome = await serve([byFactory(AdminResolver)], {}, null).then(
      async (ask) => (await ask('{ admin }')).data.admin,
      (error) => (error.message.includes('"EpopGuard"') ? null : error),
    )
    expect(outcome).toBeNull()
  })

  test('never takes the caller of an earlier request from a shared context object', async () => {
    const shared = {}
    const ask = await serve([], { context: () => shared })
    expect((await ask('{ plain }', caller())).data).toEqual({ plain: 'plain' })
    expect((await ask('{ plain }')).data).toEqual({ plain: null })
  })

  test("judges each field by its own rule's resource, in any order, and spends the proof once", async () => {
    const ask = await serve([])
    const fields = ['plain', 'refunds', 'billing', 'shipping']
    for (const [aud, allowed] of [
      [BILLING, ['billing']],
      [API, ['plain']],
      [
        [BILLING, SHIPPING],
        ['billing', 'shipping'],
      ],
      [
        [API, SHIPPING],
        ['plain', 'shipping'],
      ],
    ]) {
      for (const order of [fields, fields.toReversed()]) {
        const credential = caller({ aud })
        const answered = async () =>
          Object.values((await ask(`{ ${order} }`, credential)).data).filter(Boolean)
        expect((await answered()).sort()).toEqual(allowed)
        expect(await answered()).toEqual([])
      }
    }
  })
}
