// The challenges of a refusal, and the metadata documents that they point to.
import { AuthError, createAdapter } from '@epop/core'
import { describe, expect, test } from 'vitest'
import { API, dpop, epop, ISSUER, OPTIONS } from '../../../test/support/signer.ts'
import { reporting, throwing } from './outcomes.ts'

const WELL_KNOWN = '/.well-known/oauth-protected-resource'
const STEP_UP = 'EPOP error="insufficient_user_authentication"'

test.each([
  [{}, {}, 'DPoP algs="EdDSA ES256", EPOP'],
  [{}, { scope: 'a b', acr: 'c', maxAuthAge: 1, schemes: ['EPOP'] }, 'EPOP scope="a b"'],
  [{}, { scope: Object.assign(() => [], { fixed: ['a'] }), schemes: ['EPOP'] }, 'EPOP scope="a"'],
  [{}, { scope: () => 'a', schemes: ['EPOP'] }, 'EPOP'],
  [dpop(), { schemes: ['EPOP'] }, 'EPOP'],
  [dpop({ htm: 'PUT' }), {}, 'DPoP error="invalid_dpop_proof", algs="EdDSA ES256"'],
  [epop({}, { typ: 'other' }), { scope: 'a', acr: 'c', maxAuthAge: 1 }, 'EPOP error="invalid_token"'],
  [epop(), { scope: 'a b' }, 'EPOP error="insufficient_scope", scope="a b"'],
  [epop(), { acr: 'a b' }, `${STEP_UP}, acr_values="a b"`],
  [epop(), { maxAuthAge: 0 }, `${STEP_UP}, max_age="0"`],
  [epop(), { authorize: () => false }, undefined],
])('the challenge %#', async (headers, rule, challenge) => {
  const { verify } = reporting({ algorithms: ['EdDSA', 'ES256'] })
  expect((await verify(headers, rule)).headers['WWW-Authenticate']).toBe(challenge)
})

test.each([
  [{ replay: { claim: throwing(new Error('down')) } }, '1'],
  [{ jwks: undefined, jwksUri: `${ISSUER}/jwks`, fetch: throwing(new Error('down')) }, '5'],
])('an outage says when to try again (%#)', async (options, seconds) => {
  expect(await reporting(options).verify(epop())).toMatchObject({
    status: 503,
    headers: { 'Retry-After': seconds },
  })
})

test('an AuthError has what an error handler sends, and leaves the content type to it', async () => {
  const refused = await reporting().verify({})
  const error = new AuthError(refused)
  const { 'Content-Type': type, ...headers } = refused.headers
  expect(type).toBe('application/json')
  expect({ ...error }).toEqual({
    name: 'AuthError',
    expose: true,
    status: 401,
    statusCode: 401,
    headers,
    body: refused.body,
  })
  expect([error.message, error.reason]).toEqual(['Authentication is required', 'no_credential'])
})

describe('the metadata', () => {
  function site(options, ...rules) {
    const adapter = createAdapter(
      { toRequest: (request) => request, responseHeader() {} },
      { ...OPTIONS, ...options },
    )
    const guards = rules.map((rule) => adapter.guard(rule))
    const serve = adapter.metadata()
    const documentAt = (path, headers = {}) =>
      JSON.parse(serve({ method: 'GET', url: path, headers })?.body ?? 'null')
    return { guards, serve, documentAt }
  }
  const V1 = { publicUrl: `${API}/v1` }
  const OTHER = 'https://other.example'
  const TWO = { publicUrl: [API, OTHER] }

  test.each([
    [{}, undefined, {}, API + WELL_KNOWN],
    [{}, `${API}/mcp`, {}, `${API}${WELL_KNOWN}/mcp`],
    [{}, `${OTHER}/mcp`, {}, `${OTHER}${WELL_KNOWN}/mcp`],
    [V1, `${API}/v1/mcp`, {}, `${API}/v1${WELL_KNOWN}/mcp`],
    [V1, `${API}/v1`, {}, `${API}/v1${WELL_KNOWN}`],
    [V1, `${API}/v10`, {}, `${API}${WELL_KNOWN}/v10`],
    [TWO, undefined, { host: 'other.example' }, OTHER + WELL_KNOWN],
    [TWO, undefined, { host: 'unknown.example' }, API + WELL_KNOWN],
    [TWO, undefined, {}, API + WELL_KNOWN],
    [{ publicUrl: 'request' }, undefined, {}, undefined],
  ])('under %j, is named for the resource %s', async (options, resource, headers, url) => {
    const [guard] = site(options, resource ? { resource } : {}).guards
    const challenge = (await guard({ method: 'GET', url: '/a', headers })).headers['WWW-Authenticate']
    expect(/resource_metadata="(.*?)"/.exec(challenge)?.[1]).toBe(url)
  })

  test('is served to GET and HEAD, and must not be cached', () => {
    const { serve } = site({})
    const ask = (method, url = WELL_KNOWN) => serve({ method, url, headers: {} })
    expect(ask('HEAD')).toMatchObject({
      status: 200,
      headers: { 'Content-Type': 'application/json', 'Cache-Control': 'no-cache' },
    })
    expect([ask('POST'), ask('GET', `/a?${WELL_KNOWN}`), ask('GET', `${WELL_KNOWN}/..`)]).toEqual([
      undefined,
      undefined,
      undefined,
    ])
    expect(serve({ method: 'GET', headers: {} })).toBeUndefined()
  })

  test.each([
    [{}, [], '', API],
    [{}, [], '/other', undefined],
    [{}, [OTHER], '', API],
    [{}, [`${API}/a`], '', API],
    [{}, [`${OTHER}/a`], '/a', `${OTHER}/a`],
    [{}, [`${OTHER}/a`, `${API}/a`], '/a', `${API}/a`],
    [{}, [`${API}/a`], '/b', undefined],
    [V1, [], '', `${API}/v1`],
    [V1, [], '/v1', `${API}/v1`],
    [V1, [`${API}/v1/a`], '/a', `${API}/v1/a`],
    [V1, [`${OTHER}/v1/a`, `${API}/v1/a`], '/v1/a', `${API}/v1/a`],
    [{ ...V1, resourceMetadata: { resource: `${API}/v1/a` } }, [], '/a', `${API}/v1/a`],
    [{ resourceMetadata: { resource: `${OTHER}/a` } }, [], '/a', `${OTHER}/a`],
    [{ localPrefix: '/prod' }, [], '', undefined],
    [{ publicUrl: 'request' }, [], '', undefined],
  ])(
    'under %j with the resources %j, has at "%s" the document of %s',
    (options, resources, suffix, expected) => {
      const { documentAt } = site(options, ...resources.map((resource) => ({ resource })))
      expect(documentAt(WELL_KNOWN + suffix)?.resource).toBe(expected)
    },
  )

  test('of a resource lists the scopes and schemes of all its rules', () => {
    const [a, b] = [`${API}/a`, `${API}/b`]
    const { documentAt } = site(
      {},
      { resource: a, scope: 'one two', schemes: ['EPOP'] },
      { resource: a, scope: 'two three', schemes: ['DPoP'] },
      { resource: b, schemes: ['EPOP'] },
    )
    expect(documentAt(`${WELL_KNOWN}/a`)).toMatchObject({
      scopes_supported: ['one', 'two', 'three'],
      epop_supported: 'recommended',
    })
    expect(documentAt(`${WELL_KNOWN}/b`).epop_supported).toBe('required')
    expect(documentAt(`${WELL_KNOWN}/b`)).not.toHaveProperty('scopes_supported')
  })
})
