import { inspect } from 'node:util'
import { describeKey } from '@epop/client'
import { ClientSecretPost, createOAuthClient } from '@epop/client/oauth'
import { createAuth } from '@epop/express'
import express from 'express'
import { decodeJwt } from 'jose'
import { describe, expect, test } from 'vitest'
import {
  browse,
  JWT_API,
  listen,
  newKey,
  REDIRECT,
  SCOPE,
  SECRET,
  startIssuer,
} from '../../oidc-provider/test/setup.ts'

async function startApi(issuer) {
  const { server, url } = await listen()
  const auth = createAuth({
    issuer: issuer.url,
    audience: JWT_API,
    publicUrl: url,
    schemes: ['EPOP'],
    clockSkew: 900,
  })
  const whoAmI = ({ auth: { scheme, jkt, scopes } }, res) => res.json({ scheme, jkt, scopes })
  server.on('request', express().use(auth.metadata()).get('/', auth.protect(), whoAmI))
  return async (session) => (await session.fetch(url)).json()
}

/** A client whose form posts are recorded, and whose clock and network a test can change. */
async function connect(issuer, options) {
  const rig = { posts: [], ahead: 0, intercept: undefined }
  rig.oauth = await createOAuthClient({
    ...{ issuer: issuer.url, clientId: 'web', clientSecret: SECRET, now: () => Date.now() + rig.ahead },
    fetch(url, init) {
      if (init.method === 'POST') rig.posts.push(Object.fromEntries(init.body))
      return rig.intercept?.(url, init) ?? fetch(url, init)
    },
    ...options,
  })
  rig.login = async (wanted) => {
    const { url, pending } = await rig.oauth.startLogin({
      redirectUri: REDIRECT,
      scope: SCOPE,
      resource: JWT_API,
      ...wanted,
    })
    return rig.oauth.finishLogin(await browse(url), JSON.parse(JSON.stringify(pending)), wanted?.keyPair)
  }
  return rig
}

const jktOf = async (session) => (await describeKey(session.state().keyPair)).jkt
const edited = async (reply, changes) => Response.json({ ...(await (await reply).json()), ...changes })
const onPath = (path, answer) => (url, init) => (url.endsWith(path) ? answer(url, init) : undefined)
const DISCOVERY = '/.well-known/openid-configuration'

describe('with an EPOP issuer', async () => {
  const seed = Buffer.alloc(32, 1).toString('base64url')
  const issuer = await startIssuer({
    epop: { cnonce: { required: true, seed, seedId: 's1' }, clockSkew: 900 },
    config: { rotateRefreshToken: true },
  })
  const call = await startApi(issuer)

  test('logs in, calls, rotates, exchanges and revokes', async () => {
    const saved = []
    const { login, oauth } = await connect(issuer, { onChange: (state) => saved.push(state) })
    const session = await login()
    const first = session.state()
    expect(first).toMatchObject({
      flow: 'EPOP',
      claims: { sub: 'user-1' },
      keyPair: { privateKey: { extractable: false } },
    })
    expect(await call(session)).toMatchObject({ scheme: 'EPOP', jkt: await jktOf(session) })
    expect(inspect(session, { depth: 9 }) + JSON.stringify(session)).not.toContain(first.accessToken)

    await session.rotateKey()
    expect(saved).toEqual([{ ...first, pendingKeyPair: session.state().keyPair }, session.state()])
    expect((await call(oauth.resume(saved[1]))).jkt).toBe(await jktOf(session))
    await expect(oauth.resume(first).refresh()).rejects.toMatchObject({ error: 'invalid_grant' })

    const keyPair = await newKey()
    expect(await call(await session.exchange({ scope: 'orders:read', keyPair }))).toMatchObject({
      jkt: keyPair.jkt,
      scopes: ['orders:read'],
    })
    expect((await call(await session.exchange())).jkt).toBe(await jktOf(session))

    await session.revoke()
    await session.revoke()
    expect((await issuer.introspect(saved[1].refreshToken)).active).toBe(false)
    await expect(call(session)).rejects.toThrow('revoked')
  })

  test('with a key it pushes the request, and keeps the key out of the URL', async () => {
    const { oauth, posts } = await connect(issuer, { clientId: 'spa', clientSecret: undefined })
    const keyPair = await newKey()
    const { url, pending } = await oauth.startLogin({ redirectUri: REDIRECT, scope: 'openid email', keyPair })
    expect([...new URL(url).searchParams.keys()]).toEqual(['client_id', 'request_uri'])
    expect(posts[0]).toMatchObject({ code_challenge_method: 'S256' })
    expect(decodeJwt(posts[0].epop)).toMatchObject({ cnf: { jkt: keyPair.jkt }, cnonce: expect.any(String) })
    const callback = await browse(url)
    await expect(oauth.finishLogin(callback, pending)).rejects.toThrow('"keyPair"')
    await expect(oauth.finishLogin(callback, { ...pending, jkt: undefined })).rejects.toMatchObject({
      error: 'invalid_grant',
    })
    const session = await oauth.finishLogin(callback, pending, keyPair)
    expect(await session.userInfo()).toEqual({ sub: 'user-1', email: 'user-1@example.com' })
    await expect(session.rotateKey()).rejects.toThrow('no refresh token')
  })

  test('refuses a callback with another state or issuer, and an ID token with another nonce', async () => {
    const { oauth, posts } = await connect(issuer)
    const { url, pending } = await oauth.startLogin({ redirectUri: REDIRECT, scope: 'openid' })
    const callback = await browse(url)
    for (const name of ['state', 'iss']) {
      const changed = new URL(callback)
      changed.searchParams.set(name, 'https://other.example.com')
      await expect(oauth.finishLogin(changed, pending)).rejects.toThrow(`"${name}"`)
    }
    await expect(oauth.finishLogin(callback, { ...pending, state: undefined })).rejects.toThrow(
      'pending.state',
    )
    expect(posts).toEqual([])
    await expect(oauth.finishLogin(callback, { ...pending, nonce: 'another' })).rejects.toThrow('nonce')
  })

  test('concurrent requests share one refresh, and a rotation waits its turn', async () => {
    const rig = await connect(issuer)
    const session = rig.oauth.resume({ ...(await rig.login()).state(), expiresAt: Date.now() - 1 })
    rig.posts.length = 0
    const replies = await Promise.all(Array.from({ length: 6 }, () => call(session)))
    expect([new Set(replies.map(({ scheme }) => scheme)), rig.posts.length]).toEqual([new Set(['EPOP']), 1])
    await Promise.all([session.refresh(), session.rotateKey(), session.refresh()])
    expect(rig.posts).toHaveLength(3)
    expect((await call(session)).jkt).toBe(await jktOf(session))
  })

  test('a failed early refresh is no error until the token has expired', async () => {
    const rig = await connect(issuer)
    const session = await rig.login()
    rig.intercept = onPath('/token', () => Promise.reject(new Error('offline')))
    rig.ahead = 575_000
    expect((await call(session)).scheme).toBe('EPOP')
    rig.ahead = 610_000
    await expect(call(session)).rejects.toThrow('offline')
  })

  test('a refused rotation leaves the old key and tokens in use', async () => {
    const rig = await connect(issuer)
    const session = await rig.login()
    const before = session.state()
    rig.intercept = onPath('/token', async () => Response.json({ error: 'invalid_request' }, { status: 400 }))
    await expect(session.rotateKey()).rejects.toThrow()
    rig.intercept = undefined
    expect(session.state()).toBe(before)
    await session.refresh()
    expect((await call(session)).jkt).toBe((await describeKey(before.keyPair)).jkt)
  })

  test("a rotation that fails in the issuer's store leaves the old tokens in use, and a refresh completes it", async () => {
    const session = await (await connect(issuer)).login()
    const [before, next] = [session.state(), await newKey()]
    issuer.store.failsFor = /^refresh:/
    await expect(session.rotateKey(next)).rejects.toThrow()
    issuer.store.failsFor = undefined
    expect(session.state()).toEqual({ ...before, pendingKeyPair: next })
    expect((await call(session)).jkt).toBe((await describeKey(before.keyPair)).jkt)
    await session.refresh()
    expect((await call(session)).jkt).toBe(next.jkt)
  })

  test("after a rotation's reply is lost, a refresh completes the rotation", async () => {
    const rig = await connect(issuer)
    const session = await rig.login()
    const rotateLosing = async (lose) => {
      rig.intercept = onPath('/token', lose)
      await expect(session.rotateKey()).rejects.toThrow('lost')
      rig.intercept = undefined
    }
    await rotateLosing(() => Promise.reject(new Error('lost')))
    await session.refresh()
    await rotateLosing((url, init) => fetch(url, init).then(() => Promise.reject(new Error('lost'))))
    const { jkt } = await describeKey(session.state().pendingKeyPair)
    expect((await call(session)).scheme).toBe('EPOP')
    await session.refresh()
    expect([(await call(session)).jkt, session.state().pendingKeyPair]).toEqual([jkt, undefined])
  })

  test('tries once more after a new cnonce seed or a wrong clock', async () => {
    const rig = await connect(issuer)
    const session = await rig.login()
    rig.intercept = onPath(DISCOVERY, (url) => {
      rig.intercept = undefined
      return edited(fetch(url), { epop_cnonce_seed: undefined, epop_cnonce_seed_id: 's0' })
    })
    for (const ahead of [301_000, -3_600_000]) {
      rig.ahead = ahead
      rig.posts.length = 0
      await session.refresh()
      expect(rig.posts).toHaveLength(2)
    }
  })

  test('an error about a reply holds neither its tokens nor its code', async () => {
    const rig = await connect(issuer)
    const session = await rig.login()
    const printed = (failing) => failing.then(expect.unreachable, (error) => inspect(error, { depth: 9 }))
    for (const fault of [{ token_type: 'mac' }, { expires_in: -1 }]) {
      const reply = { access_token: 'hush', refresh_token: 'hush', token_type: 'EPOP', ...fault }
      rig.intercept = onPath('/token', () => Response.json(reply))
      expect(await printed(session.refresh())).not.toContain('hush')
    }
    const { pending } = await rig.oauth.startLogin({ redirectUri: REDIRECT })
    const callback = `${REDIRECT}?code=hush&state=another&iss=${issuer.url}`
    expect(await printed(rig.oauth.finishLogin(callback, pending))).not.toContain('hush')
  })

  test("exchanges a token whose audience is not its resource's URL", async () => {
    const getResourceServerInfo = () => ({
      scope: 'orders:read',
      audience: 'orders',
      accessTokenFormat: 'jwt',
    })
    const named = await startIssuer({
      config: { features: { resourceIndicators: { getResourceServerInfo } } },
    })
    const exchanged = await (await (await connect(named)).login()).exchange()
    expect(decodeJwt(exchanged.state().accessToken).aud).toBe('orders')
  })

  test('rotates only when the issuer announces it', async () => {
    const rig = await connect(await startIssuer({ epop: { keyRotation: false } }))
    const session = await rig.login()
    rig.posts.length = 0
    await expect(session.rotateKey()).rejects.toThrow('does not announce key rotation')
    await expect(session.exchange({ keyPair: await newKey() })).rejects.toThrow(
      'does not announce key rotation',
    )
    expect(rig.posts).toEqual([])
  })

  test('sends no envelope to an issuer that has EPOP disabled', async () => {
    const disabled = await startIssuer({ epop: { posture: 'disabled' } })
    const rig = await connect(disabled)
    const session = await rig.login({ keyPair: await newKey() })
    await expect(session.exchange()).rejects.toThrow('does not announce EPOP')
    expect([session.state().flow, rig.posts.filter((form) => form.epop || form.actor_token)]).toEqual([
      'DPoP',
      [],
    ])
    await expect(connect(disabled, { flow: 'EPOP' })).rejects.toThrow('does not announce EPOP')
  })

  test.each([
    ['options.clientID', { clientID: 'web' }],
    [
      'issuer',
      { issuer: 'http://login.example.com', fetch: () => Promise.reject(new Error('not to be called')) },
    ],
    ['clientId', { clientId: '' }],
    ['clientAuth', { clientAuth: ClientSecretPost(SECRET) }],
    ['flow', { flow: 'Bearer' }],
    ['onChange', { onChange: 1 }],
  ])('throws a TypeError that names %s', async (name, options) => {
    await expect(connect(issuer, options)).rejects.toMatchObject({
      name: 'TypeError',
      message: expect.stringContaining(`"${name}"`),
    })
  })

  test('refuses parameters that would replace its own, and endpoints without TLS', async () => {
    const { oauth } = await connect(issuer)
    await expect(oauth.startLogin({ redirectUri: REDIRECT, parameters: { state: 'x' } })).rejects.toThrow(
      'parameters.state',
    )
    const plain = (url) => edited(fetch(url), { token_endpoint: 'http://login.example.com/token' })
    await expect(connect(issuer, { fetch: plain })).rejects.toThrow('token_endpoint is not https')
  })
})

describe('with unmodified oidc-provider', async () => {
  const dPoP = { nonceSecret: Buffer.alloc(32, 2), requireNonce: () => true }
  const issuer = await startIssuer({ epop: false, config: { features: { dPoP } } })
  const call = await startApi(issuer)

  test.each([
    ['a confidential client', {}],
    ['a public client', { clientId: 'spa', clientSecret: undefined }],
  ])('obtains a DPoP-bound token for %s, and presents it as EPOP', async (_, options) => {
    const session = await (await connect(issuer, options)).login({ keyPair: await newKey() })
    const { flow, accessToken } = session.state()
    await session.refresh()
    expect([flow, session.state().accessToken === accessToken]).toEqual(['DPoP', false])
    expect(await call(session)).toMatchObject({ scheme: 'EPOP', jkt: await jktOf(session) })
    await expect(session.rotateKey()).rejects.toThrow('cannot be rotated. Start a new session')
    const { refreshToken } = session.state()
    await session.revoke()
    expect((await issuer.introspect(refreshToken)).active).toBe(false)
  })

  test('reads UserInfo by DPoP', async () => {
    const session = await (await connect(issuer)).login({ resource: undefined })
    expect((await session.userInfo()).email).toBe('user-1@example.com')
  })

  test('runs the client credentials grant, and runs it again when the token expires', async () => {
    const rig = await connect(issuer)
    const session = await rig.oauth.clientCredentials({ scope: 'orders:read', resource: JWT_API })
    const { accessToken } = session.state()
    rig.ahead = 590_000
    expect(await call(session)).toEqual({
      scheme: 'EPOP',
      jkt: await jktOf(session),
      scopes: ['orders:read'],
    })
    expect(session.state().accessToken).not.toBe(accessToken)
  })

  test('refuses a Bearer token from an issuer that ignores the proof', async () => {
    const { login } = await connect(
      await startIssuer({ epop: false, config: { features: { dPoP: { enabled: false } } } }),
    )
    await expect(login()).rejects.toThrow('gave no DPoP token')
  })
})
