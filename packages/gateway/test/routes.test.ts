import { expect, test } from 'vitest'
import { API, gatewayWith, issuer } from './support.ts'

const ADMIN_THEN_PUBLIC = [
  { match: '/admin/*', scope: 'admin' },
  { match: '/keys/a@b', scope: 'admin' },
  { match: '/Reports/', scope: 'admin' },
  { match: 'DELETE /orders/*', scope: 'admin' },
  { match: '/*', public: true },
]

/** The targets that get the given status without a credential. */
async function targetsWith(status, { ask }, targets, method = 'GET') {
  const replies = await Promise.all(targets.map((target) => ask(method, target)))
  return targets.filter((_, index) => replies[index].status === status)
}

test('no spelling of a protected path reaches a later public route', async () => {
  const targets =
    `/admin /admin/ /admin/x /admin?x /Admin /ADMIN/x /admin;x /admin;x/y /;/admin /%61dmin /%41dmin
    /%2561dmin //admin /./admin /x/../admin /x/%2e%2e/admin /x/..%2Fadmin /x/..%2fadmin /x/..;/admin /x\\..\\admin
    /x%5C..%5Cadmin /admin#/x /admin%00 /admin%zz /admin%20 /%20admin /admin. /admin..%20./x /admin%C2%A0 /adm%C4%B1n
    /adm%C4%B0n /%EF%BD%81dmin /admin%EF%BC%8Fx /x/%EF%BC%8E%EF%BC%8E/admin /%20/admin /x/%20../admin /%C0%AFadmin
    /keys/a%40b /keys/a@b/ /%E2%84%AAeys/a@b /reports /Reports`.split(/\s+/)
  expect(await targetsWith(401, await gatewayWith({ routes: ADMIN_THEN_PUBLIC }), targets)).toEqual(targets)
})

test('other paths do reach it', async () => {
  const targets =
    `/ /administrator /x/admin /x?/admin /x?a=/../admin;b /orders/1 /caf%C3%A9 /a%20b /.well-known/x
    /a%20b./c /keys/a@b/c /ad.min /ad%20min /adminx. /keys`.split(/\s+/)
  expect(await targetsWith(200, await gatewayWith({ routes: ADMIN_THEN_PUBLIC }), targets)).toEqual(targets)
})

test('a public route opens only for its exact spelling', async () => {
  const routes = [
    { match: 'GET /health', public: true },
    { match: '/public/*', public: true },
    { match: '/*' },
  ]
  const gateway = await gatewayWith({ routes })
  const open = ['/health', '/health?x', '/public', '/public/', '/public/a']
  const closed = [
    '/Health',
    '/health/',
    '/health;x',
    '/publicity',
    '/public/../x',
    '/public/..;/x',
    '/x?/public/',
    '/x#/public/',
  ]
  expect(await targetsWith(200, gateway, [...open, ...closed])).toEqual(open)
  expect((await gateway.ask('HEAD', '/health')).status).toBe(200)
  expect((await gateway.ask('POST', '/health')).status).toBe(401)
})

test('an unclear spelling must pass each route that it may mean, and spends its proof once', async () => {
  const routes = [
    { match: '/admin/*', scope: 'admin' },
    { match: '/*', scope: 'read' },
  ]
  const { askAs } = await gatewayWith({ routes })
  for (const target of ['/Admin', '/files/a%2Fb']) {
    expect((await askAs({ scope: 'read' }, 'GET', target)).status).toBe(403)
    expect((await askAs({ scope: 'admin' }, 'GET', target)).status).toBe(403)
    expect((await askAs({ scope: 'admin read' }, 'GET', target)).status).toBe(200)
  }
  expect((await askAs({ scope: 'admin' }, 'GET', '/admin')).status).toBe(200)
})

test("an unclear spelling does not open other routes to a token for one route's resource", async () => {
  const resource = `${API}/mcp`
  const { askAs } = await gatewayWith({ routes: [{ match: '/mcp/*', resource }, { match: '/*' }] })
  const statusFor = async (aud, target) => (await askAs({ claims: { aud } }, 'GET', target)).status
  expect(await statusFor(resource, '/mcp/a')).toBe(200)
  for (const target of ['/%6Frders', '/orders;x', '/MCP/a']) {
    expect(await statusFor(resource, target)).toBe(401)
    expect(await statusFor(issuer.options.audience, target)).toBe(401)
    expect(await statusFor([resource, issuer.options.audience], target)).toBe(200)
  }
})

test('a request that matches no route gets 403', async () => {
  const { askAs, log } = await gatewayWith({ routes: [{ match: 'GET /orders/*' }] })
  for (const [method, target] of [
    ['GET', '/other?secret'],
    ['POST', '/orders'],
    ['GET', '/Orders'],
    ['GET', '/orders/a;b'],
  ])
    expect((await askAs({}, method, target)).status).toBe(403)
  expect((await askAs({}, 'GET', '/orders', { 'x-http-method': 'PUT' })).status).toBe(403)
  expect(log[1]).toEqual({
    time: expect.any(String),
    type: 'refused',
    reason: 'no_route',
    status: 403,
    method: 'GET',
    path: '/other',
  })
})

test('a method override does not reach a laxer route', async () => {
  const { ask } = await gatewayWith({
    routes: [{ match: 'POST /orders/*', public: true }, ...ADMIN_THEN_PUBLIC],
  })
  expect((await ask('POST', '/orders/1?a.method=1')).status).toBe(200)
  for (const name of [
    'X-HTTP-Method-Override',
    'X-HTTP-Method',
    'X-Method-Override',
    'X_HTTP-Method_Override',
  ])
    expect((await ask('POST', '/orders/1', { [name]: 'DELETE' })).status).toBe(401)
  for (const query of ['_method', '%5Fmethod', 'a=1;_method', '.method', 'a&%2Emethod'])
    expect((await ask('POST', `/orders/1?${query}=DELETE`)).status).toBe(401)
  const many = Object.fromEntries(Array.from({ length: 2100 }, (_, index) => [`h${index}`, '1']))
  expect((await ask('POST', '/orders/1', { ...many, 'x-http-method': 'DELETE' })).status).toBe(401)
})

test('patterns leave out localPrefix, as those of except do', async () => {
  const { ask } = await gatewayWith({ localPrefix: '/prod/', routes: ADMIN_THEN_PUBLIC })
  expect((await ask('GET', '/prod/admin')).status).toBe(401)
  expect((await ask('GET', '/prod/x')).status).toBe(200)
  expect((await ask('GET', '/x')).status).toBe(403)
})

test('an observed route reports, refuses nobody and names nobody', async () => {
  const routes = [{ match: '/admin/*' }, { match: '/*', observe: true, scope: 'read' }]
  const { ask, askAs, log } = await gatewayWith({ routes })
  expect((await ask('GET', '/a')).status).toBe(200)
  expect(log.at(-1)).toMatchObject({ type: 'observed', reason: 'no_credential', path: '/a' })
  expect(await askAs({ scope: 'read' }, 'GET', '/a')).toMatchObject({
    status: 200,
    headers: { 'x-auth-subject': '' },
  })
  expect((await ask('GET', '/Admin')).status).toBe(401)
})

test('rule members work by their usual names', async () => {
  const bind = { headers: ['idempotency-key'] }
  const routes = [
    { match: '/pay', bind },
    { match: '/org', claims: { org: 'acme' } },
    { match: '/*', optional: true },
  ]
  const { ask, askAs } = await gatewayWith({ routes })
  const sign = () => issuer.headers('POST', `${API}/pay`, { bind, headers: { 'idempotency-key': '1' } })
  expect((await ask('POST', '/pay', await sign())).status).toBe(200)
  expect((await ask('POST', '/pay', { ...(await sign()), 'idempotency-key': '2' })).status).toBe(401)
  expect((await askAs({ claims: { org: 'acme' } }, 'GET', '/org')).status).toBe(200)
  expect((await askAs({}, 'GET', '/org')).status).toBe(403)
  expect((await ask('GET', '/x')).status).toBe(200)
  expect((await ask('GET', '/x', { authorization: 'EPOP x' })).status).toBe(401)
})

test('the log says when a refused path was ambiguous', async () => {
  const routes = [{ match: '/admin/*', scope: 'admin' }, { match: '/orders/*' }]
  for (const [last, reason] of [
    [[{ match: '/*' }], 'insufficient_scope'],
    [[], 'no_route'],
  ]) {
    const { askAs, log } = await gatewayWith({ routes: [...routes, ...last] })
    await askAs({}, 'GET', '/orders/a%2Fb')
    expect(log.at(-1)).toMatchObject({ reason, hint: expect.stringContaining('path is ambiguous') })
    await askAs({}, 'GET', '/admin/a')
    expect(log.at(-1).reason).toBe('insufficient_scope')
    expect(log.at(-1)).not.toHaveProperty('hint')
  }
})
