import { createProof } from '@epop/client'
import { describe, expect, test } from 'vitest'
import { forged, INVALID_GRANT, INVALID_REQUEST, JWT_API, newKey, OPAQUE_API, startIssuer } from './setup.ts'

const issuer = await startIssuer()
const thief = await newKey()
const isActive = async (token) => (await issuer.introspect(token)).active
const forApi = (key, token, options) =>
  issuer.envelope(key, token, { rctx: { res: `${OPAQUE_API}/orders`, method: 'GET' }, ...options })
const INACTIVE = { status: 200, text: '{"active":false}' }

describe.each([OPAQUE_API, JWT_API])('a token for %s', (resource) => {
  test('introspection gives cnf.jkt in both modes, and spends nothing', async () => {
    const { key, access_token } = await issuer.login({ resource })
    const expected = { active: true, token_type: 'EPOP', aud: resource, sub: 'user-1', cnf: { jkt: key.jkt } }
    const envelope = await forApi(key, access_token, { cnonce: { step: 7 } })
    const { length } = issuer.store.claims
    expect(await issuer.introspect(access_token, 'access_token')).toMatchObject(expected)
    expect(await issuer.introspect(envelope, 'epop_token')).toMatchObject(expected)
    expect(await issuer.introspect(envelope, 'epop_token')).toMatchObject(expected)
    expect(issuer.store.claims).toHaveLength(length)
  })

  test('an envelope is inactive unless it is fresh and signed by the bound key', async () => {
    const { key, access_token } = await issuer.login({ resource })
    for (const envelope of [
      await forApi(thief, access_token),
      forged(await forApi(key, access_token)),
      await forApi(key, access_token, { now: () => Date.now() - 90_000 }),
      await forApi(key, access_token, { jkt: thief.jkt }),
      await forApi(key, await forApi(key, access_token)),
      await forApi(key, `${access_token}A`),
      await forApi(key, 'e30.a.b.c.d'),
      await forApi(key, 'e30.a.b'),
      await forApi(key, undefined),
      access_token,
    ]) {
      expect(await issuer.introspect(envelope, 'epop_token')).toMatchObject(INACTIVE)
    }
  })

  test('revocation needs an envelope from the bound key: the bare value revokes nothing', async () => {
    const { key, access_token, refresh_token } = await issuer.login({ resource })
    const { length } = issuer.store.claims
    for (const token of [access_token, refresh_token]) {
      expect((await issuer.post('/token/revocation', { token })).status).toBe(200)
      expect(await issuer.revoke(key, token, { token })).toMatchObject(INVALID_REQUEST)
      expect([(await issuer.revoke(thief, token)).status, issuer.reason()]).toEqual([200, 'key_mismatch'])
      expect(await issuer.revoke(key, token, { token: await forApi(key, token) })).toMatchObject(
        INVALID_GRANT,
      )
      const envelope = await issuer.envelope(key, token, { path: '/token/revocation' })
      expect(await issuer.revoke(key, token, { token: forged(envelope) })).toMatchObject(INVALID_GRANT)
      expect(await isActive(token)).toBe(true)
    }
    expect(await issuer.revoke(key, undefined)).toMatchObject(INVALID_REQUEST)
    expect((await issuer.revoke(thief, 'no such token', { client: 'spa' })).status).toBe(200)
    expect(issuer.store.claims).toHaveLength(length)
    expect((await issuer.revoke(key, access_token)).status).toBe(200)
    expect(await isActive(access_token)).toBe(false)
  })

  test('revocation does not tell a stranger which tokens are live', async () => {
    const path = '/token/revocation'
    for (const [owner, client] of [
      ['web', 'spa'],
      ['web', 'other'],
      ['spa', 'spa'],
    ]) {
      const live = await issuer.login({ client: owner, resource })
      for (const [status, wrap] of [
        [200, (token) => issuer.envelope(thief, token, { path })],
        [400, async (token) => forged(await issuer.envelope(live.key, token, { path }))],
        [400, (token) => issuer.envelope(thief, token, { path, now: () => Date.now() - 90_000 })],
        [400, (token) => forApi(live.key, token)],
      ]) {
        const replies = new Set()
        for (const token of [live.access_token, live.refresh_token, 'no such token']) {
          const reply = await issuer.revoke(thief, token, { client, token: await wrap(token) })
          expect(reply.status).toBe(status)
          replies.add(reply.text)
        }
        expect(replies.size).toBe(1)
      }
      expect([await isActive(live.access_token), await isActive(live.refresh_token)]).toEqual([true, true])
    }
  })

  test('revoking the refresh token ends its access tokens', async () => {
    const { key, access_token, refresh_token } = await issuer.login({ resource })
    expect((await issuer.revoke(key, refresh_token)).status).toBe(200)
    expect(await isActive(access_token)).toBe(false)
    expect(await issuer.refresh(key, refresh_token)).toMatchObject(INVALID_GRANT)
  })
})

test('an epop_token introspection is never active for a refresh token, nested or bare', async () => {
  const { key, refresh_token } = await issuer.login()
  expect(await isActive(refresh_token)).toBe(true)
  expect(await issuer.introspect(await forApi(key, refresh_token), 'epop_token')).toMatchObject(INACTIVE)
  expect(await issuer.introspect(refresh_token, 'epop_token')).toMatchObject(INACTIVE)
})

test('in an envelope a DPoP-bound token is active, and a Bearer token is not', async () => {
  const dpop = await createProof({ keyPair: thief, url: `${issuer.url}/token`, method: 'POST' })
  const [bound, bearer] = [await issuer.plainLogin({ headers: { dpop } }), await issuer.plainLogin()]
  expect(await issuer.introspect(await forApi(thief, bound.access_token), 'epop_token')).toMatchObject({
    active: true,
    token_type: 'DPoP',
  })
  expect(await issuer.introspect(await forApi(thief, bearer.access_token), 'epop_token')).toMatchObject(
    INACTIVE,
  )
})

test("the provider's own client authentication and policies still apply to envelopes", async () => {
  const { key, access_token } = await issuer.login()
  const asked = { token: await forApi(key, access_token), token_type_hint: 'epop_token' }
  expect(await issuer.post('/token/introspection', asked)).toMatchObject(INACTIVE)
  expect(
    (await issuer.post('/token/introspection', { ...asked, client: 'api', secret: 'wrong' })).status,
  ).toBe(401)
  expect((await issuer.revoke(key, access_token, { secret: 'wrong' })).status).toBe(401)

  const token = await issuer.envelope(key, access_token, { path: '/token/revocation' })
  expect((await issuer.revoke(key, access_token, { token, client: 'other' })).status).toBe(200)
  expect(await issuer.revoke(key, access_token, { token })).toMatchObject(INVALID_GRANT)
  expect([issuer.reason(), await isActive(access_token)]).toEqual(['replayed', true])
})

test("under the provider's default policy, another client's live token is answered as an unknown one", async () => {
  const issuer = await startIssuer({ config: { features: { revocation: { enabled: true } } } })
  const dpop = await createProof({ keyPair: await newKey(), url: `${issuer.url}/token`, method: 'POST' })
  const logins = [
    await issuer.plainLogin(),
    await issuer.plainLogin({ headers: { dpop } }),
    await issuer.login(),
  ]
  expect(logins.map((login) => login.token_type)).toEqual(['Bearer', 'DPoP', 'EPOP'])
  for (const token of logins.flatMap((login) => [login.access_token, login.refresh_token])) {
    for (const client of ['other', 'spa']) {
      expect(await issuer.post('/token/revocation', { client, token })).toMatchObject({
        status: 200,
        text: '',
      })
      expect(await issuer.revoke(logins[2].key, token, { client })).toMatchObject({ status: 200, text: '' })
    }
    expect((await issuer.introspect(token)).active).toBe(true)
  }
})

test('a fault in the revocation policy is no success', async () => {
  const allowedPolicy = () => Promise.reject(new Error('the database is down'))
  const issuer = await startIssuer({ config: { features: { revocation: { enabled: true, allowedPolicy } } } })
  const { access_token: token } = await issuer.plainLogin()
  expect((await issuer.post('/token/revocation', { client: 'other', token })).status).toBe(500)
})

test('a repeated token or hint is refused', async () => {
  const { key, access_token } = await issuer.login()
  const envelope = await forApi(key, access_token)
  expect(await issuer.introspect([envelope, envelope], 'epop_token')).toMatchObject(INVALID_REQUEST)
  expect(await issuer.introspect(access_token, ['epop_token', 'epop_token'])).toMatchObject(INVALID_REQUEST)
})

test('a Bearer token is still revoked by its bare value', async () => {
  const { access_token } = await issuer.plainLogin()
  await issuer.post('/token/revocation', { token: access_token })
  expect(await isActive(access_token)).toBe(false)
})

describe('UserInfo', () => {
  const ask = async (authorization, { method = 'GET', path = '/me' } = {}) => {
    const response = await fetch(issuer.url + path, {
      method,
      headers: authorization ? { authorization } : {},
    })
    return {
      status: response.status,
      challenge: response.headers.get('www-authenticate'),
      body: await response.json(),
    }
  }
  const sign = (key, token, options) =>
    issuer.envelope(key, token, { path: '/me', method: 'GET', ...options })

  test.each(['GET', 'POST'])('answers an envelope by %s, and the token stays bound', async (method) => {
    const { key, access_token } = await issuer.login()
    const { body } = await ask(`epop  ${await sign(key, access_token, { method })}`, { method })
    expect(body).toEqual({ sub: 'user-1', email: 'user-1@example.com' })
    expect((await ask(`Bearer ${access_token}`)).status).toBe(401)
  })

  test('refuses every bad envelope with the same 401', async () => {
    const { key, access_token, refresh_token } = await issuer.login()
    const forApiOnly = await issuer.login({ resource: OPAQUE_API })
    const used = await sign(key, access_token)
    await ask(`EPOP ${used}`)
    for (const envelope of [
      used,
      access_token,
      await sign(thief, access_token),
      await sign(key, refresh_token),
      await sign(key, access_token, { path: '/token' }),
      await sign(key, access_token, { method: 'POST' }),
      forged(await sign(key, access_token)),
      await sign(key, (await issuer.plainLogin()).access_token),
      await issuer.chain(key, thief, access_token, { path: '/me', method: 'GET' }),
    ]) {
      for (const path of ['/me', '/ME/']) {
        expect(await ask(`EPOP ${envelope}`, { path })).toEqual({
          status: 401,
          challenge: 'EPOP error="invalid_token"',
          body: { error: 'invalid_token', error_description: 'invalid token provided' },
        })
      }
    }
    expect((await ask(`EPOP ${await sign(forApiOnly.key, forApiOnly.access_token)}`)).status).toBe(403)
  })

  test('answers 503 while the replay store is down', async () => {
    const { key, access_token } = await issuer.login()
    issuer.store.failsFor = /./
    expect(await ask(`EPOP ${await sign(key, access_token)}`)).toMatchObject({ status: 503, challenge: null })
    issuer.store.failsFor = undefined
  })

  test('still serves Bearer, and offers EPOP to a request without a token', async () => {
    expect((await ask(`Bearer ${(await issuer.plainLogin()).access_token}`)).status).toBe(200)
    expect((await ask()).challenge).toMatch(/^Bearer .*, EPOP$/)
  })
})
