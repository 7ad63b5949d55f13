import { createProof, describeKey, exportKeyPair, generateKeyPair } from '@epop/client'
import { createLocalJWKSet, jwtVerify } from 'jose'
import { expect, onTestFinished, test, vi } from 'vitest'
import { API, forwarded, gatewayWith, issuer, save, send } from './support.ts'

const PUBLIC = { routes: [{ match: '/*', public: true }] }
const identityOf = ({ headers }) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => name.startsWith('x-auth-')))

test.each(['EPOP', 'DPoP'] as const)(
  '%s: a yes is 200 with the identity, once, for that request only',
  async (scheme) => {
    const { ask, log } = await gatewayWith()
    const headers = await issuer.headers('POST', `${API}/orders`, { scheme, scope: 'a b' })
    expect((await ask('GET', '/orders', headers)).status).toBe(401)
    expect((await ask('POST', '/other', headers)).status).toBe(401)
    const reply = await ask('POST', '/orders', headers)
    expect(reply.status).toBe(200)
    expect(identityOf(reply)).toEqual({
      'x-auth-subject': 'test-user',
      'x-auth-issuer': 'https://issuer.test',
      'x-auth-client-id': 'test-client',
      'x-auth-scope': 'a b',
      'x-auth-key-thumbprint': (await describeKey(issuer.keyPair)).jkt,
      'x-auth-assertion': '',
    })
    expect((await ask('POST', '/orders', headers)).status).toBe(401)
    expect(log.map(({ type }) => type)).toEqual(['started', 'refused', 'refused', 'refused'])
    expect(JSON.stringify(log)).not.toContain('eyJ')
  },
)

test('a public route sends every identity header, empty', async () => {
  const { ask } = await gatewayWith(PUBLIC)
  expect(Object.values(identityOf(await ask('GET', '/', { 'x-auth-subject': 'root' })))).toEqual(
    Array(6).fill(''),
  )
})

test("a claim's text stays text", async () => {
  const { askAs } = await gatewayWith()
  const sub = ' a\r\nX-Auth-Scope: admin %41 {env.HOME} é😀 auth0|1 '
  const { headers } = await askAs({ claims: { sub, scope: ['read admin', 'b'] } }, 'GET', '/')
  expect(headers['x-auth-subject']).toMatch(/^[^\s{}]+auth0\|1%20$/)
  expect(decodeURIComponent(headers['x-auth-subject'])).toBe(sub)
  expect(headers['x-auth-scope'].split(' ')).not.toContain('admin')
  expect((await askAs({ claims: { sub: '\ud800' } }, 'GET', '/')).status).toBe(500)
})

test('a missing, repeated or malformed forwarded header is refused, even on a public route', async () => {
  const { listen, log } = await gatewayWith(PUBLIC)
  const cases = [
    {},
    { 'x-forwarded-method': 'GET' },
    { 'x-forwarded-uri': '/' },
    { 'x-original-url': '/', 'x-original-method': 'GET' },
    { x_forwarded_uri: '/', x_forwarded_method: 'GET' },
    forwarded(['GET', 'GET'], '/'),
    forwarded('GET', ['/a', '/b']),
    forwarded('GET', ['/a', '']),
    forwarded('GET', ['', '/a']),
    forwarded('delete', '/'),
    forwarded('Delete', '/'),
    forwarded('', '/'),
    forwarded('GET', 'https://api.test/'),
    { ...forwarded('GET', '/'), 'x-forwarded-host': ['a', 'b'] },
  ]
  for (const headers of cases) expect((await send(listen, headers)).status, JSON.stringify(headers)).toBe(400)
  expect(log.filter(({ reason }) => reason === 'forwarded_header_invalid')).toHaveLength(cases.length)
  for (const path of ['/healthz', '/metrics', '/.well-known/oauth-protected-resource'])
    expect((await send(listen + path)).status).toBe(400)
})

test('the log has no password or query from a forwarded target that is refused', async () => {
  const { ask, log } = await gatewayWith(PUBLIC)
  for (const target of ['https://a:SECRET@api.test/', ['/a', 'https://a:SECRET@api.test/'], '/a b?SECRET'])
    expect((await ask('GET', target)).status).toBe(400)
  expect(JSON.stringify(log)).not.toContain('SECRET')
})

test('another spelling of a header that could change the path is refused', async () => {
  const { ask } = await gatewayWith(PUBLIC)
  for (const name of [
    'X_Original_URL',
    'X.Rewrite.URL',
    'X-Forwarded_Prefix',
    'X.Forwarded.Uri',
    'X_Forwarded_Method',
  ])
    expect((await ask('GET', '/', { [name]: '/admin' })).status).toBe(400)
  expect((await ask('GET', '/', { 'X-Original-URL': '/' })).status).toBe(200)
})

test('a header that could replace or remove an identity header is refused', async () => {
  const { ask } = await gatewayWith(PUBLIC)
  for (const headers of [
    { 'X-Auth_Subject': 'a' },
    { 'X.Auth.Client_Id': 'a' },
    { connection: 'close, X-Auth-Scope' },
  ])
    expect((await ask('GET', '/', headers)).status).toBe(400)
  expect((await ask('GET', '/', { X_Auth_Token: 'a', connection: 'close, other' })).status).toBe(200)
})

test('the forwarded host only selects among the public URLs', async () => {
  const { ask, admin } = await gatewayWith({ publicUrl: [API, 'https://b.test'] })
  const host = { 'x-forwarded-host': 'other.test', host: 'other.test' }
  expect(
    (await ask('GET', '/', { ...host, ...(await issuer.headers('GET', 'https://other.test/')) })).status,
  ).toBe(401)
  const { headers } = await ask('GET', '/', { 'x-forwarded-host': 'b.test' })
  expect(headers['www-authenticate']).toContain(
    'resource_metadata="https://b.test/.well-known/oauth-protected-resource"',
  )
  const { body } = await send(`${admin}/.well-known/oauth-protected-resource`, { host: 'b.test' })
  expect(JSON.parse(body).resource).toBe('https://b.test')
})

test('two Authorization headers get 400', async () => {
  const { ask } = await gatewayWith()
  const { authorization } = await issuer.headers('GET', `${API}/`)
  expect((await ask('GET', '/', { authorization: [authorization, authorization] })).status).toBe(400)
})

test('a nonce is demanded, and only nginx gets the body in a header too', async () => {
  const nonce = { secret: 'n'.repeat(43) }
  const reply = await (await gatewayWith({ nonce, proxy: 'nginx' })).askAs({ scheme: 'DPoP' }, 'GET', '/')
  expect(reply).toMatchObject({
    status: 401,
    headers: { 'dpop-nonce': expect.any(String), 'x-refusal-body': reply.body },
  })
  expect((await (await gatewayWith()).ask('GET', '/')).headers).not.toHaveProperty('x-refusal-body')
})

test('with cors, a preflight from a listed origin passes, and that origin can read refusals', async () => {
  const origin = 'https://app.test'
  const preflight = { origin, 'access-control-request-method': 'POST' }
  expect((await (await gatewayWith()).ask('OPTIONS', '/a', preflight)).status).toBe(401)
  const { ask } = await gatewayWith({
    cors: { origins: [origin] },
    routes: [{ match: 'POST /a' }, { match: '/b' }],
  })
  expect(await ask('OPTIONS', '/a', preflight)).toMatchObject({
    status: 200,
    headers: { 'x-auth-subject': '' },
  })
  expect((await ask('OPTIONS', '/c', preflight)).status).toBe(403)
  expect((await ask('OPTIONS', '/b', { origin })).status).toBe(401)
  expect((await ask('OPTIONS', '/b', { ...preflight, 'x-http-method-override': 'GET' })).status).toBe(401)
  expect(await ask('GET', '/b', preflight)).toMatchObject({
    status: 401,
    headers: { 'access-control-allow-origin': origin },
  })
  const other = await ask('OPTIONS', '/b', { ...preflight, origin: 'https://other.test' })
  expect([other.status, other.headers['access-control-allow-origin']]).toEqual([401, undefined])

  const open = await gatewayWith({ cors: { origins: '*' } })
  expect((await open.ask('OPTIONS', '/', preflight)).status).toBe(200)
  expect((await open.ask('OPTIONS', '/', { 'access-control-request-method': 'POST' })).status).toBe(401)
})

test.each(['Ed25519', 'ES256'] as const)('the %s assertion verifies with the published key', async (alg) => {
  const key = await exportKeyPair(await generateKeyPair(alg, { extractable: true }))
  const { askAs, admin } = await gatewayWith({ assertionKey: save(JSON.stringify(key)) })
  const { headers } = await askAs({ scope: 'a b' }, 'PUT', '/orders?x=1')
  const { body } = await send(`${admin}/jwks`)
  expect(body).not.toContain(key.d)
  const expected = { issuer: 'epop-gateway', audience: API, typ: 'epop-assertion+jwt' }
  const { payload } = await jwtVerify(
    headers['x-auth-assertion'],
    createLocalJWKSet(JSON.parse(body)),
    expected,
  )
  expect(payload).toMatchObject({
    sub: 'test-user',
    client_id: 'test-client',
    scope: 'a b',
    method: 'PUT',
    path: '/orders',
  })
  expect(payload.exp - payload.iat).toBe(60)
})

test('a yes carries the next nonce once half of maxAge has passed', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  const { ask, askAs } = await gatewayWith({ nonce: { secret: 'n'.repeat(43) } })
  const nonce = (await askAs({ scheme: 'DPoP' }, 'GET', '/')).headers['dpop-nonce']
  vi.advanceTimersByTime(40_000)
  const accessToken = await issuer.token()
  const dpop = await createProof({
    keyPair: issuer.keyPair,
    accessToken,
    url: `${API}/`,
    method: 'GET',
    nonce,
  })
  const reply = await ask('GET', '/', { authorization: `DPoP ${accessToken}`, dpop })
  expect(reply).toMatchObject({ status: 200, headers: { 'dpop-nonce': expect.any(String) } })
  expect(reply.headers['dpop-nonce']).not.toBe(nonce)
})

test("the gateway's own refusals have the form of the verifier's, and a yes has none of their headers", async () => {
  const origin = 'https://app.test'
  const routes = [{ match: '/a', public: true }]
  const { ask } = await gatewayWith({ proxy: 'nginx', cors: { origins: origin }, routes })
  const { headers, body } = await ask('GET', '/b', { origin })
  expect(JSON.parse(body).error).toBe('access_denied')
  expect(headers).toMatchObject({
    'content-type': 'application/json',
    'cache-control': 'no-store',
    'access-control-allow-origin': origin,
    vary: 'Origin',
    'x-refusal-body': body,
  })
  expect((await ask('GET', '/a', { origin })).headers).not.toHaveProperty('access-control-allow-origin')
})

test('the metrics tell apart the ways to pass without a caller', async () => {
  const routes = [{ match: '/a', public: true }, { match: '/b', observe: true }, { match: '/*' }]
  const { ask, admin } = await gatewayWith({ cors: { origins: '*' }, routes })
  await ask('GET', '/a')
  await ask('GET', '/b')
  await ask('OPTIONS', '/c', { origin: 'https://app.test', 'access-control-request-method': 'GET' })
  expect((await send(`${admin}/metrics`)).body.match(/^epop_gateway_(requests|observed).*/gm)).toEqual([
    'epop_gateway_requests_total{route="/a",outcome="anonymous",reason=""} 1',
    'epop_gateway_requests_total{route="/b",outcome="observed",reason=""} 1',
    'epop_gateway_requests_total{route="/*",outcome="preflight",reason=""} 1',
    'epop_gateway_observed_total{reason="no_credential"} 1',
  ])
})
