import { createHash } from 'node:crypto'
import { createProof } from '@epop/client'
import { EXCHANGE_GRANT, ownTokensOnly } from '@epop/oidc-provider'
import { decodeJwt } from 'jose'
import { describe, expect, test } from 'vitest'
import {
  forged,
  INVALID_GRANT,
  INVALID_REQUEST,
  JWT_API,
  newKey,
  OPAQUE_API,
  startIssuer,
  VERIFIER,
} from './setup.ts'

const TYPE = 'urn:ietf:params:oauth:token-type:'
const gone = new Set()
const findAccount = (_, sub) => (gone.has(sub) ? undefined : { accountId: sub, claims: () => ({ sub }) })
const issuer = await startIssuer({ config: { findAccount } })
const [next, thief] = [await newKey(), await newKey()]

async function exchange({ key, access_token }, fields, at = issuer) {
  return at.post('/token', {
    ...{ grant_type: EXCHANGE_GRANT, subject_token: access_token, subject_token_type: `${TYPE}access_token` },
    ...{
      actor_token: await at.envelope(key, access_token),
      actor_token_type: `${TYPE}epop_access_token`,
      ...fields,
    },
  })
}

describe.each([OPAQUE_API, JWT_API])('a token for %s', (resource) => {
  test('is exchanged for one with less scope, bound to the same key', async () => {
    const own = await issuer.login({ resource })
    const reply = await exchange(own, { scope: 'orders:read' })
    expect(reply).toMatchObject({
      token_type: 'EPOP',
      issued_token_type: `${TYPE}epop_access_token`,
      scope: 'orders:read',
    })
    expect(await issuer.introspect(reply.access_token)).toMatchObject({
      sub: 'user-1',
      aud: resource,
      cnf: { jkt: own.key.jkt },
    })
    await issuer.revoke(own.key, own.refresh_token)
    expect((await issuer.introspect(reply.access_token)).active).toBe(false)
  })

  test('is exchanged with a rotation, which leaves the session as it was', async () => {
    const own = await issuer.login({ resource })
    const reply = await exchange(own, { actor_token: await issuer.chain(own.key, next, own.access_token) })
    expect((await issuer.introspect(reply.access_token)).cnf).toEqual({ jkt: next.jkt })
    expect((await issuer.refresh(own.key, own.refresh_token)).status).toBe(200)
  })

  test('cannot be rebound by a thief, as actor or as subject', async () => {
    const [victim, robber] = [await issuer.login({ resource }), await issuer.login({ resource })]
    const { length } = issuer.store.claims
    expect(await exchange({ ...victim, key: thief })).toMatchObject(INVALID_GRANT)
    expect(
      await exchange(victim, { actor_token: await issuer.chain(thief, next, victim.access_token) }),
    ).toMatchObject(INVALID_GRANT)
    expect(issuer.store.claims).toHaveLength(length)
    expect(await exchange(robber, { subject_token: victim.access_token })).toMatchObject(INVALID_GRANT)
    expect(issuer.reason()).toBe('not_authorized')
  })

  test('is checked on its own as the subject', async () => {
    const own = await issuer.login({ resource })
    const bearer = await issuer.plainLogin({ resource })
    expect((await exchange(own, { subject_token: bearer.access_token })).status).toBe(200)

    const revoked = await issuer.redeem(own.key, await issuer.code({ resource }), { resource })
    await issuer.revoke(own.key, revoked.access_token)
    const foreign = await issuer.plainLogin({ client: 'other', resource })
    const tampered = resource === JWT_API ? forged(bearer.access_token) : 'no such token'
    for (const subject_token of [
      revoked.access_token,
      foreign.access_token,
      tampered,
      own.refresh_token,
      own.id_token,
    ]) {
      expect(await exchange(own, { subject_token })).toMatchObject(INVALID_GRANT)
    }
  })

  test('from the client credentials grant serves as the actor if DPoP bound it', async () => {
    const headers = { dpop: await createProof({ keyPair: next, url: `${issuer.url}/token`, method: 'POST' }) }
    const own = await issuer.post('/token', {
      grant_type: 'client_credentials',
      resource,
      scope: 'orders:read',
      headers,
    })
    expect(await exchange({ ...own, key: next })).toMatchObject({ token_type: 'EPOP', scope: 'orders:read' })
    const elsewhere = resource === JWT_API ? OPAQUE_API : JWT_API
    expect(await exchange({ ...own, key: next }, { resource: elsewhere })).toMatchObject(INVALID_GRANT)
  })
})

test('never gives more scope, or a resource that the user did not grant', async () => {
  const own = await issuer.login({ resource: OPAQUE_API })
  const narrow = { ...(await exchange(own, { scope: 'orders:read' })), key: own.key }
  expect((await exchange(narrow, { scope: 'orders:read orders:write' })).error).toBe('invalid_scope')
  expect(await exchange(own, { resource: JWT_API })).toMatchObject(INVALID_GRANT)
  expect(await exchange(own, { resource: JWT_API, scope: 'unknown' })).toMatchObject(INVALID_GRANT)
  expect((await exchange(own, { audience: 'https://unknown.example.com' })).error).toBe('invalid_target')

  const both = await issuer.login({ resource: [OPAQUE_API, JWT_API] })
  expect(decodeJwt((await exchange(both, { resource: JWT_API })).access_token).aud).toBe(JWT_API)
  expect((await exchange(both, { resource: [OPAQUE_API, JWT_API] })).error).toBe('invalid_target')

  const { adapter } = issuer.provider.AccessToken
  await adapter.upsert(
    'bearer',
    { ...(await adapter.find(both.access_token)), jti: 'bearer', jkt: undefined, gty: 'implicit' },
    60,
  )
  expect((await exchange(own, { subject_token: 'bearer' })).status).toBe(200)
  expect(await exchange(own, { subject_token: 'bearer', resource: JWT_API })).toMatchObject(INVALID_GRANT)
})

test('a Bearer token does not reach another resource in two exchanges either', async () => {
  const own = await issuer.login()
  const code = await issuer.code({ resource: [OPAQUE_API, JWT_API], login_hint: 'user-4' })
  const plain = { grant_type: 'authorization_code', code, code_verifier: VERIFIER, resource: OPAQUE_API }
  const bound = await exchange(own, { subject_token: (await issuer.post('/token', plain)).access_token })
  expect(await exchange(own, { subject_token: bound.access_token, resource: JWT_API })).toMatchObject(
    INVALID_GRANT,
  )
  expect(issuer.reason()).toBe('not_authorized')
})

test('authorization details stay with the resource that they were granted for', async () => {
  const own = await issuer.login({ resource: [OPAQUE_API, JWT_API] })
  const { adapter } = issuer.provider.AccessToken
  const rar = [{ type: 'payment', locations: [OPAQUE_API] }]
  await adapter.upsert(own.access_token, { ...(await adapter.find(own.access_token)), rar }, 60)
  expect((await exchange(own)).authorization_details).toEqual(rar)
  const elsewhere = await exchange(own, { resource: JWT_API })
  expect(decodeJwt(elsewhere.access_token).authorization_details).toBeUndefined()
})

test("a JWT's hash, which any DPoP proof shows as ath, does not stand for the token", async () => {
  const own = await issuer.login({ resource: JWT_API })
  const id = `epop-${createHash('sha256').update(own.access_token).digest('base64url')}`
  expect(await exchange(own, { subject_token: id })).toMatchObject(INVALID_GRANT)
  expect((await issuer.introspect(id)).active).toBe(false)
})

test('malformed tokens and targets get a 400', async () => {
  const own = await issuer.login({ resource: JWT_API })
  for (const fields of [
    { subject_token: 'eyJhbGciOiJub25lIn0..' },
    { subject_token: 'eyJhbGciOiJSUzI1NiJ9.bnVsbA.AA' },
    { audience: 'orders' },
    { resource: `${JWT_API}#part` },
  ]) {
    expect((await exchange(own, fields)).status).toBe(400)
  }
})

test('the new token expires no later than the subject token', async () => {
  const own = await issuer.login({ resource: OPAQUE_API })
  const { adapter } = issuer.provider.AccessToken
  const exp = Math.floor(Date.now() / 1000) + 100
  await adapter.upsert(own.access_token, { ...(await adapter.find(own.access_token)), exp }, 100)
  const reply = await exchange(own)
  expect(reply.expires_in).toBeLessThanOrEqual(100)
  expect((await issuer.introspect(reply.access_token)).exp).toBe(exp)
})

test('refuses a subject token that expires while the policy decides', async () => {
  const slow = await startIssuer({
    epop: { allowExchange: ({ subject }) => Boolean(Object.assign(subject, { exp: 1 })) },
  })
  expect(await exchange(await slow.login(), {}, slow)).toMatchObject(INVALID_GRANT)
})

test('refuses a subject token whose grant or account is gone', async () => {
  const actor = await issuer.login()
  const { AccessToken, Grant } = issuer.provider
  for (const end of [
    ({ accountId }) => gone.add(accountId),
    ({ grantId }) => Grant.adapter.destroy(grantId),
  ]) {
    const code = await issuer.code({ login_hint: crypto.randomUUID() })
    const subject_token = (await issuer.redeem(actor.key, code)).access_token
    expect((await exchange(actor, { subject_token })).status).toBe(200)
    await end(await AccessToken.find(subject_token))
    expect(await exchange(actor, { subject_token })).toMatchObject(INVALID_GRANT)
  }
})

test.each([OPAQUE_API, JWT_API])(
  "at a public client, a user cannot bind another's Bearer token for %s",
  async (resource) => {
    const client = 'spa'
    const { access_token: subject_token } = await issuer.plainLogin({ client, resource })
    const robber = await issuer.login({ client, resource, login_hint: 'user-5' })
    for (const actor of [
      {},
      { actor_token: await issuer.chain(robber.key, next, robber.access_token) },
      {
        actor_token: await issuer.envelope(robber.key, robber.refresh_token),
        actor_token_type: `${TYPE}epop_refresh_token`,
      },
    ]) {
      expect(await exchange(robber, { client, subject_token, ...actor })).toMatchObject(INVALID_GRANT)
      expect(issuer.reason()).toBe('not_authorized')
    }
    expect((await exchange(await issuer.login({ client }), { client, subject_token })).status).toBe(200)
  },
)

test('an attested client, whose every user can speak for it, cannot either', () => {
  const subject = new issuer.provider.AccessToken({ clientId: 'wallet', accountId: 'user-1' })
  const allows = (clientAuthMethod, accountId) =>
    ownTokensOnly({
      client: { clientId: 'wallet', clientAuthMethod },
      actor: { accountId },
      subject,
      scopes: [],
    })
  expect(allows('attest_jwt_client_auth', 'user-2')).toBe(false)
  expect(allows('attest_jwt_client_auth', 'user-1')).toBe(true)
  expect(allows('private_key_jwt', 'user-2')).toBe(true)
})

test("no error tells whether another's token is live", async () => {
  const narrow = await startIssuer({
    config: { clients: [{ client_id: 'narrow', scope: 'openid offline_access' }] },
  })
  const client = 'narrow'
  const [victim, stranger] = [await narrow.login(), await narrow.login({ client, scope: 'openid' })]
  for (const fields of [{}, { scope: 'email' }, { resource: 'https://unknown.example.com' }]) {
    const ask = async (subject_token) =>
      (await exchange(stranger, { client, subject_token, ...fields }, narrow)).text
    expect(await ask(victim.access_token)).toBe(await ask('no such token'))
  }
})

test('the actor is an envelope, used once, around a token of this client and of the named type', async () => {
  const own = await issuer.login()
  const actor_token = await issuer.envelope(own.key, own.refresh_token)
  expect(await exchange(own, { actor_token })).toMatchObject(INVALID_GRANT)
  const asRefresh = { actor_token, actor_token_type: `${TYPE}epop_refresh_token` }
  expect((await exchange(own, asRefresh)).status).toBe(200)
  expect(await exchange(own, asRefresh)).toMatchObject(INVALID_GRANT)
  const foreign = await issuer.plainLogin({ client: 'other' })
  expect(await exchange(own, { client: 'other', subject_token: foreign.access_token })).toMatchObject(
    INVALID_GRANT,
  )
  for (const fields of [
    { actor_token: own.access_token },
    { actor_token_type: `${TYPE}access_token` },
    { subject_token: undefined },
    { subject_token_type: `${TYPE}id_token` },
    { requested_token_type: `${TYPE}refresh_token` },
  ]) {
    expect(await exchange(own, fields)).toMatchObject(INVALID_REQUEST)
  }
})

test('a policy can allow delegation, and an earlier exchange keeps its requests', async () => {
  const delegating = await startIssuer({
    epop: { allowExchange: (request) => request.client.clientId === 'other' || ownTokensOnly(request) },
    before: (provider) =>
      provider.registerGrantType(
        EXCHANGE_GRANT,
        (ctx) => Object.assign(ctx, { body: { got: ctx.oidc.params.own } }),
        'own',
      ),
  })
  const user = await delegating.login({ resource: OPAQUE_API, login_hint: 'user-3' })
  const gateway = await delegating.login({ client: 'other' })
  const { access_token } = await exchange(
    gateway,
    { client: 'other', subject_token: user.access_token },
    delegating,
  )
  expect(await delegating.introspect(access_token)).toMatchObject({
    sub: 'user-3',
    client_id: 'other',
    cnf: { jkt: gateway.key.jkt },
  })
  await delegating.revoke(gateway.key, access_token, { client: 'other' })
  expect((await delegating.introspect(user.access_token)).active).toBe(true)
  expect((await delegating.post('/token', { grant_type: EXCHANGE_GRANT, own: 'yes' })).got).toBe('yes')
})
