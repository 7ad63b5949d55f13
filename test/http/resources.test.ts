// Where an API lives: mount prefixes, gateway prefixes, and routes that are resources of their own.
import { createVerifier } from '@epop/core'
import { createAuth } from '@epop/express'
import express from 'express'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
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

test.each([
  ['wss://api.example.com/live', 'WebSocket', true],
  ['https://api.example.com/live', 'websocket', true],
  ['wss://api.example.com/live', undefined, false],
  ['ws://api.example.com/live', 'websocket', false],
  ['wss://api.example.com/other', 'websocket', false],
])('a proof for %s with the Upgrade header %s passes: %s', async (htu, upgrade, ok) => {
  const request = { method: 'GET', url: '/live', headers: { ...dpop({ htu }), upgrade } }
  expect((await createVerifier(OPTIONS).verifyRequest(request)).ok).toBe(ok)
})
