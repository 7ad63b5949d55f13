// Where an API lives: mount prefixes, gateway prefixes, and routes that are resources of their own.
import { createVerifier } from '@epop/core'
import { createAuth } from '@epop/express'
import express from 'express'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { FRAMEWORKS } from '../support/frameworks.ts'
import { listen, send } from '../support/http.ts'
import { API, dpop, OPTIONS, token } from '../support/signer.ts'

const WELL_KNOWN = '/.well-known/oauth-protected-resource'
let site
beforeAll(async () => {
  site = await listen()
})
afterAll(() => site.close())

function serve(options, ...rules) {
  const auth = createAuth({ ...OPTIONS, ...options })
  site.handler = express().use(auth.metadata(), ...rules.map((rule) => auth.protect(rule)), (_req, res) =>
    res.end(),
  )
}
const documentAt = async (path) => {
  const { status, text } = await send(site.port, { path })
  return status === 200 ? JSON.parse(text) : undefined
}
const statusWith = async (aud) => (await send(site.port, { headers: dpop({ ntk: token({ aud }) }) })).status

describe('a rule with a resource', () => {
  const resource = `${API}/mcp`

  test("is named in a later guard's challenge", async () => {
    serve({}, { resource }, { scope: 'admin' })
    const { status, headers } = await send(site.port, { headers: dpop({ ntk: token({ aud: resource }) }) })
    expect(status).toBe(403)
    expect(headers['www-authenticate']).toContain(`resource_metadata="${API}${WELL_KNOWN}/mcp"`)
  })

  test('demands that aud, whatever is cached', async () => {
    const verifier = createVerifier(OPTIONS)
    const check = async (ntk, rule?) =>
      (await verifier.verifyRequest({ method: 'GET', url: '/orders', headers: dpop({ ntk }) }, rule))
        .reason ?? 200
    const [forApi, forResource] = [token(), token({ aud: resource })]
    expect([await check(forApi), await check(forApi, { resource })]).toEqual([200, 'token_audience'])
    expect([await check(forResource, { resource }), await check(forResource)]).toEqual([
      200,
      'token_audience',
    ])
  })

  test('applies behind another guard, and holds for the guards behind it', async () => {
    serve({}, {}, { resource })
    expect([await statusWith(API), await statusWith([API, resource])]).toEqual([401, 200])
    serve({}, { resource }, { scope: 'orders:read' })
    expect([await statusWith(API), await statusWith(resource)]).toEqual([401, 200])
  })

  test('leaves an audienceClaim in force', async () => {
    serve({ audienceClaim: 'client_id', audience: 'client-2' }, { resource })
    expect(await statusWith(resource)).toBe(401)
    serve({ audienceClaim: 'client_id', audience: 'client-1' }, { resource })
    expect([await statusWith(resource), await statusWith(API)]).toEqual([200, 401])
  })

  test.each([
    [API, resource, `${API}${WELL_KNOWN}/mcp`, ['/mcp']],
    [`${API}/v1`, `${API}/v1/mcp`, `${API}/v1${WELL_KNOWN}/mcp`, ['/mcp', '/v1/mcp']],
    [API, 'https://tools.example/mcp', `https://tools.example${WELL_KNOWN}/mcp`, ['/mcp']],
  ])('under %s has the document of %s', async (publicUrl, resource, pointer, paths) => {
    serve({ publicUrl, resourceMetadata: { scopes_supported: ['a', 'b'] } }, { resource, scope: 'a' })
    const { headers } = await send(site.port, { path: '/mcp' })
    expect(headers['www-authenticate']).toContain(`EPOP scope="a", resource_metadata="${pointer}"`)
    for (const path of paths) {
      expect(await documentAt(WELL_KNOWN + path)).toMatchObject({ resource, scopes_supported: ['a'] })
    }
    expect(await documentAt(WELL_KNOWN)).toMatchObject({ resource: publicUrl, scopes_supported: ['a', 'b'] })
    expect(await documentAt(`${WELL_KNOWN}/other`)).toBeUndefined()
  })

  test("describes its rules' schemes, and not the verifier's", async () => {
    const options = { schemes: ['EPOP', 'DPoP', 'Bearer'] }
    serve(options, { resource, schemes: ['DPoP'] })
    const forDpop = await documentAt(`${WELL_KNOWN}/mcp`)
    expect(forDpop).toMatchObject({ epop_supported: 'disabled', dpop_bound_access_tokens_required: true })
    expect(forDpop).not.toHaveProperty('epop_ntk_types_supported')
    const forApi = await documentAt(WELL_KNOWN)
    expect(forApi).toMatchObject({ epop_supported: 'recommended', dpop_bound_access_tokens_required: false })

    serve(options, { resource, rctx: { query: 'require' } })
    const forEpop = await documentAt(`${WELL_KNOWN}/mcp`)
    expect(forEpop.epop_supported).toBe('required')
    expect(forEpop).not.toHaveProperty('dpop_signing_alg_values_supported')

    serve(options, { resource, schemes: ['DPoP'] }, { resource, schemes: ['EPOP'] })
    const forBoth = await documentAt(`${WELL_KNOWN}/mcp`)
    expect(forBoth).toMatchObject({ epop_supported: 'recommended', dpop_bound_access_tokens_required: true })
  })

  test.each([undefined, 'urn:mcp', `${API}/mcp?x`, `${API}/"`])('throws for %s', (wrong) => {
    expect(() => serve({}, { resource: wrong })).toThrow('"resource"')
  })
})

test('a resourceMetadata.resource with a path is served where RFC 9728 puts it', async () => {
  serve({ resourceMetadata: { resource: `${API}/mcp` } }, {})
  for (const path of ['', '/mcp']) expect((await documentAt(WELL_KNOWN + path)).resource).toBe(`${API}/mcp`)
})

test('the metadata is found under localPrefix, and does not name it', async () => {
  serve({ localPrefix: '/prod/' }, {})
  expect((await documentAt(`/prod${WELL_KNOWN}`)).resource).toBe(API)
  expect(() => serve({ localPrefix: 'prod' })).toThrow('"localPrefix"')
})

test.each([
  [API, `${API}/v1/orders`, 200],
  [API, `${API}/orders`, 401],
  [`${API}/v1`, `${API}/v1/orders`, 200],
])(
  'verifyRequest in a mounted router, with the publicUrl %s, answers %s with %i',
  async (publicUrl, htu, status) => {
    const verifier = createVerifier({ ...OPTIONS, publicUrl })
    const router = express.Router().get('/orders', async (req, res) => {
      res.sendStatus((await verifier.verifyRequest(req)).status ?? 200)
    })
    site.handler = express().use('/v1', router)
    expect((await send(site.port, { path: '/v1/orders', headers: dpop({ htu }) })).status).toBe(status)
  },
)

const HANDSHAKE = { upgrade: 'WebSocket', connection: 'keep-alive, Upgrade', 'sec-websocket-key': 'AAAA' }

test.each([
  ['wss://api.example.com/live', {}, true],
  ['https://api.example.com/live', {}, true],
  ['wss://api.example.com/live', { upgrade: undefined }, false],
  ['wss://api.example.com/live', { connection: 'close' }, false],
  ['wss://api.example.com/live', { 'sec-websocket-key': undefined }, false],
  ['wss://api.example.com/live', { method: 'POST' }, false],
  ['ws://api.example.com/live', {}, false],
  ['wss://api.example.com/other', {}, false],
])('a proof for %s on a handshake with the changes %o passes: %s', async (htu, changes, ok) => {
  const { method = 'GET', ...headers } = { ...HANDSHAKE, ...changes }
  const request = { method, url: '/live', headers: { ...dpop({ htu, htm: method }), ...headers } }
  expect((await createVerifier(OPTIONS).verifyRequest(request)).ok).toBe(ok)
})

// Only Node's own request says whether the server upgrades the connection.
test.each(FRAMEWORKS.filter(({ name }) => name !== 'Fetch'))(
  '$name refuses a wss: proof on a handshake that it serves as plain HTTP',
  async (framework) => {
    site.handler = framework.app({ guards: [framework.createAuth(OPTIONS).protect()] })
    const statusFor = async (htu) =>
      (await send(site.port, { headers: { ...dpop({ htu }), ...HANDSHAKE } })).status
    expect([await statusFor(`${API}/orders`), await statusFor('wss://api.example.com/orders')]).toEqual([
      200, 401,
    ])
  },
)

test.each([
  // The signed path, the path that the app sees, and whether they match without and with `decodedPaths`.
  ['/users/ann%40example.com', '/users/ann@example.com', false, true],
  ['/a%3a%2C%3B%3D%2B%26%24%21%27%28%29%2A', "/a:,;=+&$!'()*", false, true],
  ['/green%20tea/th%C3%A9', '/green tea/thé', false, true],
  ['/auth0%7C1', '/auth0|1', true, true],
  ['/a%2Fb', '/a/b', false, false],
  ['/a%2540', '/a%40', false, false],
  ['/100%25', '/100%', false, false],
  ['/a%3Fb', '/a?b', false, false],
  ['/a%23b', '/a#b', false, false],
  ['/a%5Cb', '/a\\b', false, false],
  ['/admin%20', '/admin ', false, false],
  ['/%FF%40', '/%FF@', false, false],
  ['/%FFa', '/%FF%61', false, false],
  ['/100%/%FF', '/100%/%FF', true, true],
  ['/', 'http://api.example.com?x=/admin', false, false],
  ['/admin', 'HTTP://api.example.com/admin', false, false],
  ['/%FF|', 'http://api.example.com/%FF|', false, false],
  ['/', 'https://api.example.com', true, true],
])('a proof for %s at %s', async (signed, url, ...expected) => {
  const passes = async (decodedPaths) => {
    const request = { method: 'GET', url, headers: dpop({ htu: API + signed }) }
    return (await createVerifier({ ...OPTIONS, decodedPaths }).verifyRequest(request)).ok
  }
  expect([await passes(false), await passes(true)]).toEqual(expected)
})
