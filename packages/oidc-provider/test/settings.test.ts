import { createHash } from 'node:crypto'
import { cnonceOf } from '@epop/client'
import { CODE_GRANT, EXCHANGE_GRANT, enableEpop, REFRESH_GRANT } from '@epop/oidc-provider'
import { decodeJwt } from 'jose'
import Provider from 'oidc-provider'
import { describe, expect, test } from 'vitest'
import { configuration, INVALID_GRANT, INVALID_REQUEST, JWT_API, newKey, startIssuer } from './setup.ts'

const key = await newKey()
const sha256 = (text) => createHash('sha256').update(text).digest('base64url')

describe('metadata and postures', () => {
  test('publishes the epop members in both discovery documents', async () => {
    const seed = Buffer.alloc(32, 7).toString('base64url')
    const issuer = await startIssuer({ epop: { cnonce: { required: true, step: 20, seed, seedId: 's1' } } })
    for (const name of ['openid-configuration', 'oauth-authorization-server']) {
      expect(await issuer.metadata(name)).toMatchObject({
        epop_supported: 'recommended',
        epop_ntk_types_supported: ['jwt', 'opaque'],
        epop_key_rotation_supported: true,
        epop_cnonce_required: true,
        epop_cnonce_step_seconds: 20,
        epop_cnonce_seed: seed,
        epop_cnonce_seed_id: 's1',
        grant_types_supported: expect.arrayContaining([
          'authorization_code',
          CODE_GRANT,
          REFRESH_GRANT,
          EXCHANGE_GRANT,
        ]),
      })
    }
  })

  test('a required cnonce is required of every envelope', async () => {
    const issuer = await startIssuer({ epop: { cnonce: { required: true } } })
    const cnonce = cnonceOf(await issuer.metadata())
    const code = await issuer.code()
    expect(await issuer.redeem(key, code)).toMatchObject(INVALID_GRANT)
    expect(issuer.reason()).toBe('cnonce_missing')
    const { refresh_token } = await issuer.redeem(key, code, {
      epop: await issuer.envelope(key, undefined, { jkt: key.jkt, cnonce }),
    })
    const next = await newKey()
    const rotate = async (inner, outer) =>
      (await issuer.refreshWith(await issuer.chain(key, next, refresh_token, inner, outer))).status
    expect([
      await rotate({ cnonce }),
      await rotate({}, { cnonce }),
      await rotate({ cnonce }, { cnonce }),
    ]).toEqual([400, 400, 200])
  })

  test('the required posture refuses every request without an envelope', async () => {
    const issuer = await startIssuer({
      epop: { posture: 'required' },
      before: (provider) =>
        provider.registerGrantType(EXCHANGE_GRANT, (ctx) => Object.assign(ctx, { body: {} })),
    })
    issuer.provider.registerGrantType('later', (ctx) => Object.assign(ctx, { body: {} }))
    expect(await issuer.metadata()).toMatchObject({
      epop_supported: 'required',
      grant_types_supported: [EXCHANGE_GRANT, CODE_GRANT, REFRESH_GRANT],
    })
    expect((await issuer.plainLogin()).error).toBe('unsupported_grant_type')
    for (const grant_type of ['client_credentials', 'refresh_token', 'later']) {
      expect((await issuer.post('/token', { grant_type })).error).toBe('unsupported_grant_type')
    }
    expect(await issuer.post('/token', { grant_type: EXCHANGE_GRANT })).toMatchObject(INVALID_REQUEST)
    expect(await issuer.post('/request', issuer.request())).toMatchObject(INVALID_REQUEST)

    const { access_token } = await issuer.login()
    expect(await issuer.post('/token/revocation', { token: access_token })).toMatchObject(INVALID_REQUEST)
    expect((await issuer.introspect(access_token)).active).toBe(true)
    const { adapter } = issuer.provider.AccessToken
    await adapter.upsert(
      'bearer',
      { ...(await adapter.find(access_token)), jti: 'bearer', jkt: undefined, gty: 'implicit' },
      60,
    )
    for (const [headers, challenge] of [
      [{}, 'EPOP'],
      [{ authorization: 'Bearer bearer' }, 'EPOP error="invalid_token"'],
    ]) {
      const response = await fetch(`${issuer.url}/me`, { headers })
      expect([response.status, response.headers.get('www-authenticate')]).toEqual([401, challenge])
    }
  })

  test('the disabled posture takes no envelope, and serves the other clients', async () => {
    const issuer = await startIssuer({ epop: { posture: 'disabled' } })
    const metadata = await issuer.metadata()
    expect(Object.entries(metadata).filter(([name]) => name.startsWith('epop'))).toEqual([
      ['epop_supported', 'disabled'],
    ])
    expect(metadata.grant_types_supported.join()).not.toContain('urn:')
    expect((await issuer.login()).error).toBe('unsupported_grant_type')
    const epop = await issuer.envelope(key, undefined, { jkt: key.jkt, path: '/request' })
    expect(await issuer.post('/request', issuer.request({ epop }))).toMatchObject(INVALID_REQUEST)
    expect((await issuer.plainLogin()).token_type).toBe('Bearer')
  })

  test("an envelope names the issuer or publicUrl, whatever the request's Host", async () => {
    for (const [publicUrl, status] of [
      [undefined, 400],
      ['https://edge.example.com/oidc/', 200],
    ]) {
      const issuer = await startIssuer({ issuer: 'https://login.example.com', epop: { publicUrl } })
      const redeemAt = async (res) => {
        const epop = await issuer.envelope(key, undefined, { jkt: key.jkt, rctx: { res, method: 'POST' } })
        return (await issuer.redeem(key, await issuer.code(), { epop })).status
      }
      expect([
        await redeemAt(`${issuer.url}/token`),
        await redeemAt('https://edge.example.com/oidc/token'),
      ]).toEqual([400, status])
    }
  })
})

describe('enableEpop', () => {
  const provider = (config, issuer = 'https://login.example.com') =>
    new Provider(issuer, configuration(true, config))

  test.each([
    ['options.postur', () => enableEpop(provider(), { postur: 'required' })],
    ['posture', () => enableEpop(provider(), { posture: 'on' })],
    ['keyRotation', () => enableEpop(provider(), { keyRotation: 'no' })],
    ['allowExchange', () => enableEpop(provider(), { allowExchange: true })],
    ['cnonce.seedId', () => enableEpop(provider(), { cnonce: { seed: 'a' } })],
    ['publicUrl', () => enableEpop(provider({}, 'http://login.example.com'))],
    ['must be a Provider', () => enableEpop({})],
    ['features.dPoP', () => enableEpop(provider({ features: { dPoP: { enabled: false } } }))],
    ['responseTypes', () => enableEpop(provider({ responseTypes: ['code token'] }), { posture: 'required' })],
    [
      'already has EPOP',
      () =>
        Array(2)
          .fill(provider())
          .map((same) => enableEpop(same)),
    ],
  ])('throws a TypeError that names %s', (name, build) => {
    expect(build).toThrow(
      expect.objectContaining({ name: 'TypeError', message: expect.stringContaining(name) }),
    )
  })
})

// Instances of different releases share this data. A change here needs a migration.
test('stored formats stay as they are', async () => {
  const issuer = await startIssuer()
  const stored = (model, id) => issuer.provider[model].adapter.find(id)
  const epop = await issuer.envelope(key, undefined, { jkt: key.jkt, path: '/request' })
  const { request_uri } = await issuer.post(
    '/request',
    issuer.request({ client: 'spa', epop, resource: JWT_API }),
  )
  expect((await stored('PushedAuthorizationRequest', request_uri.split(':').at(-1))).dpopJkt).toBe(
    `epop:${key.jkt}`,
  )
  expect(await stored('ReplayDetection', sha256(`epop${decodeJwt(epop).jti}`))).toMatchObject({ iss: 'epop' })
  const code = await issuer.codeFrom({ client_id: 'spa', request_uri })
  expect((await stored('AuthorizationCode', code)).dpopJkt).toBe(`epop:${key.jkt}`)

  const first = await issuer.redeem(key, code, { client: 'spa', resource: JWT_API })
  const { jti, exp } = decodeJwt(first.access_token)
  expect(jti).toMatch(/^epop-/)
  const bound = { gty: 'epop_code_grant', jkt: key.jkt }
  expect(await stored('AccessToken', `epop-${sha256(first.access_token)}`)).toMatchObject({
    ...bound,
    exp,
    kind: 'AccessToken',
  })
  expect(await stored('RefreshToken', first.refresh_token)).toMatchObject(bound)

  const next = await newKey()
  const chain = await issuer.chain(key, next, first.refresh_token)
  const second = await issuer.refreshWith(chain, { client: 'spa' })
  expect(issuer.store.claims.slice(-2)).toEqual([
    { key: sha256(decodeJwt(chain).jti), ttl: 120_000 },
    { key: `refresh:${sha256(first.refresh_token)}`, ttl: 120_000 },
  ])
  expect(await stored('RefreshToken', first.refresh_token)).toBeUndefined()
  const moved = { gty: 'epop_refresh_token', jkt: next.jkt }
  expect(await stored('RefreshToken', second.refresh_token)).toMatchObject({ ...moved, rotations: 1 })
  expect(await stored('AccessToken', second.access_token)).toMatchObject(moved)

  const type = 'urn:ietf:params:oauth:token-type:epop_access_token'
  const third = await issuer.post('/token', {
    ...{
      client: 'spa',
      grant_type: EXCHANGE_GRANT,
      subject_token: second.access_token,
      subject_token_type: type,
    },
    ...{ actor_token: await issuer.envelope(next, second.access_token), actor_token_type: type },
  })
  expect(await stored('AccessToken', third.access_token)).toMatchObject({
    gty: 'epop_token_exchange',
    jkt: next.jkt,
  })
})
