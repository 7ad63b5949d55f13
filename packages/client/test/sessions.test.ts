import { describeKey, generateKeyPair, importKeyPair } from '@epop/client'
import { createOAuthClient } from '@epop/client/oauth'
import { createAuth } from '@epop/express'
import express from 'express'
import { decodeJwt } from 'jose'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  browse,
  JWT_API,
  listen,
  OPAQUE_API,
  REDIRECT,
  SCOPE,
  SECRET,
  startIssuer,
} from '../../oidc-provider/test/setup.ts'

// Spending a refresh token twice ends the log-in at this issuer.
const issuer = await startIssuer({ epop: { clockSkew: 900 }, config: { rotateRefreshToken: true } })
const api = await listen()
const refused = new Set()
const auth = createAuth({ issuer: issuer.url, audience: JWT_API, publicUrl: api.url, clockSkew: 900 })
api.server.on(
  'request',
  express()
    .use('/bound', auth.protect({ bind: { body: true } }))
    .use(auth.metadata(), auth.protect(), (req, res) => {
      const { jti } = req.auth.payload
      if (!refused.has(jti) && req.url !== '/never') return res.json({ jti, jkt: req.auth.jkt })
      res.status(401).set('www-authenticate', 'EPOP error="invalid_token"').end()
    }),
)

const call = async (session) => (await session.fetch(api.url)).json()
const jtiOf = (session) => decodeJwt(session.state().accessToken).jti
const jktOf = async (keyPair) => (await describeKey(keyPair)).jkt
const withLeft = (state, ms) => ({ ...state, obtainedAt: Date.now() - 600_000, expiresAt: Date.now() + ms })
const viaJson = (value) => JSON.parse(JSON.stringify(value))

function gate() {
  let open
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { open, opened }
}

/** A client that stands for one process. `token` takes the place of its calls to the token endpoint. */
async function connect(options?) {
  const rig = { posts: [], token: undefined, ahead: 0 }
  rig.oauth = await createOAuthClient({
    ...{ issuer: issuer.url, clientId: 'web', clientSecret: SECRET, extractable: true },
    now: () => Date.now() + rig.ahead,
    fetch(url, init) {
      if (url.endsWith('/revocation') && rig.revocation)
        return rig.revocation(init.body.get('token_type_hint')) ?? fetch(url, init)
      if (url !== `${issuer.url}/token`) return fetch(url, init)
      rig.posts.push(Object.fromEntries(init.body))
      return rig.token ? rig.token(() => fetch(url, init)) : fetch(url, init)
    },
    ...options,
  })
  rig.login = async (keyPair?, resource = JWT_API) => {
    const { url, pending } = await rig.oauth.startLogin({ redirectUri: REDIRECT, scope: SCOPE, resource })
    const session = await rig.oauth.finishLogin(await browse(url), pending, keyPair)
    rig.posts.length = 0
    return session
  }
  return rig
}

/** One stored session, with a lock as a database would give it. */
function storeOf(record) {
  let queue = Promise.resolve()
  const store = { record }
  store.options = {
    async onChange(_, session) {
      store.record = JSON.stringify(await session.export())
    },
    lock(change) {
      const done = queue.then(() => change(store.record))
      queue = done.catch(() => {})
      return done
    },
  }
  return store
}

describe('a stored session', () => {
  test('comes back from JSON in another process, and goes on', async () => {
    const session = await (await connect()).login()
    const exported = await session.export()
    expect(viaJson(exported)).toStrictEqual(exported)
    expect(exported).toMatchObject({ version: 1, key: { crv: 'Ed25519' }, claims: { sub: 'user-1' } })
    const again = await (await connect()).oauth.import(JSON.stringify(exported))
    expect(await again.export()).toEqual(exported)
    await again.rotateKey()
    const last = await (await connect()).oauth.import(await again.export())
    await last.refresh()
    expect((await call(last)).jkt).toBe(await jktOf(again.state().keyPair))
  })

  test('for the client itself renews with its parameters, after import and after resume', async () => {
    const wanted = { scope: 'orders:read', resource: JWT_API, parameters: { audience: 'orders' } }
    const session = await (await connect()).oauth.clientCredentials(wanted)
    const { oauth, posts } = await connect()
    const imported = await oauth.import(viaJson(withLeft(await session.export(), -1)))
    for (const copy of [imported, oauth.resume(withLeft(session.state(), -1))]) {
      expect((await call(copy)).jti).not.toBe(jtiOf(session))
    }
    const form = {
      grant_type: 'client_credentials',
      scope: 'orders:read',
      resource: JWT_API,
      audience: 'orders',
    }
    expect(posts).toEqual([form, form])
    await expect(oauth.clientCredentials({ parameters: { scope: 'a' } })).rejects.toThrow(
      '"parameters.scope"',
    )
  })

  test('resumes from a state with the members that release 0.1 had', async () => {
    const { flow, keyPair, accessToken, refreshToken, scope, resource } = (
      await (await connect()).login()
    ).state()
    const state = structuredClone({ flow, keyPair, accessToken, refreshToken, scope, resource })
    const session = (await connect()).oauth.resume(withLeft(state, -1))
    expect((await call(session)).jkt).toBe(await jktOf(keyPair))
  })

  test('needs an extractable key, and a wrong one is refused before it is bound', async () => {
    const plain = await (await connect({ extractable: undefined })).login()
    await expect(plain.export()).rejects.toThrow('extractable: true')
    const rig = await connect()
    const [session, keyPair] = [await rig.login(), await generateKeyPair()]
    await expect(session.rotateKey(keyPair)).rejects.toThrow('must be extractable')
    await expect(session.exchange({ keyPair })).rejects.toThrow('must be extractable')
    await expect(rig.login(keyPair)).rejects.toThrow('must be extractable')
    expect(rig.posts).toEqual([])
  })

  test('names what is wrong with it, and quotes nothing', async () => {
    const { oauth, login } = await connect()
    const session = await login()
    const good = await session.export()
    for (const [name, stored, options] of [
      ['session', undefined],
      ['session', JSON.stringify(good).slice(0, -1)],
      ['session', viaJson(session.state())],
      ['session.version', { ...good, version: 2 }],
      ['session.issuer', { ...good, issuer: 'https://other.example.com/' }],
      ['session.clientId', { ...good, clientId: 'other' }],
      ['session.flow', { ...good, flow: 'Bearer' }],
      ['session.accessToken', { ...good, accessToken: undefined }],
      ['session.refreshToken', { ...good, refreshToken: 1 }],
      ['session.obtainedAt', { ...good, obtainedAt: undefined }],
      ['session.expiresAt', { ...good, expiresAt: 'soon' }],
      ['key', { ...good, key: {} }],
      ['options.onchange', good, { onchange() {} }],
      ['lock', good, { lock() {} }],
    ]) {
      const error = await oauth.import(stored, options).catch((thrown) => thrown)
      expect(error).toMatchObject({ name: 'TypeError', message: expect.stringContaining(`"${name}"`) })
      expect(error.message).not.toMatch(/[\w-]{30}/)
    }
    const idle = await oauth.import(good, { onChange() {}, async lock() {} })
    await expect(idle.revoke()).rejects.toThrow('"lock"')
  })

  test('is saved again after onChange has failed', async () => {
    const rig = await connect()
    const saved = []
    let isDown = true
    const onChange = (state) => (isDown ? Promise.reject(new Error('store down')) : saved.push(state))
    const session = await rig.oauth.import(await (await rig.login()).export(), { onChange })
    await expect(session.refresh()).rejects.toThrow('store down')
    isDown = false
    await call(session)
    await expect.poll(() => saved, { timeout: 20_000 }).toEqual([session.state()])
    expect(rig.posts).toHaveLength(1)
  })
})

test.each([
  ['is refused', '/never', 600_000, (session) => session.refresh(), [401]],
  ['meets an expired token', '/', -1, (session) => session.rotateKey(), [200, 200]],
])('a request from onChange that %s does not wait for itself', async (_, path, left, change, expected) => {
  const statuses = []
  const { oauth, login, posts } = await connect({
    onChange: async (_, session) => statuses.push((await session.fetch(api.url + path)).status),
  })
  await change(oauth.resume(withLeft((await login()).state(), left)))
  expect([statuses, posts.length]).toEqual([expected, 1])
})

describe('a refresh token is spent once', () => {
  test('by the copies of a state in one process, at once or late', async () => {
    const rig = await connect()
    const stale = withLeft(await (await rig.login()).export(), -1)
    const copies = await Promise.all([1, 2, 3, 4].map(() => rig.oauth.import(stale)))
    const late = copies.pop()
    await Promise.all(copies.map(call))
    await copies[0].refresh()
    expect((await call(late)).jti).toBe(jtiOf(copies[0]))
    expect(rig.posts).toHaveLength(2)
  })

  test('and a late copy does not write its old tokens over a later rotation', async () => {
    const rig = await connect()
    const store = storeOf(withLeft(await (await rig.login()).export(), -1))
    const open = () => rig.oauth.import(store.record, { onChange: store.options.onChange })
    const [first, late] = [await open(), await open()]
    await first.refresh()
    await first.rotateKey()
    await call(late)
    expect(JSON.parse(store.record)).toEqual(await first.export())
  })

  test.each([
    ['expired', -1],
    ['still good', 300_000],
  ])('and a copy with onChange stores what one without it got, when its token is %s', async (_, left) => {
    const rig = await connect()
    const store = storeOf(withLeft(await (await rig.login()).export(), left))
    const unstored = await rig.oauth.import(store.record)
    await unstored.refresh()
    const stored = await rig.oauth.import(store.record, store.options)
    await call(stored)
    await stored.export()
    expect([JSON.parse(store.record), rig.posts.length]).toEqual([await unstored.export(), 1])
  })

  test('by several tabs that resume one state with a lock', async () => {
    let stored = withLeft((await (await connect()).login()).state(), -1)
    let last = Promise.resolve()
    const onChange = vi.fn((state) => (stored = state))
    const lock = (change) => (last = last.catch(() => {}).then(() => change(stored)))
    const clients = [await connect(), await connect()]
    const tabs = clients.map(({ oauth }) => oauth.resume(stored, { onChange, lock }))
    const [first, second] = await Promise.all(tabs.map(call))
    expect(second).toEqual(first)
    expect(onChange).toHaveBeenCalledTimes(1)

    expect(() => clients[0].oauth.resume(stored, { lock })).toThrow('"lock" needs "onChange"')
    expect(() => clients[0].oauth.resume(stored, { locks: lock })).toThrow('"options.locks"')
    stored = { ...stored, accessToken: undefined }
    await expect(tabs[0].refresh()).rejects.toThrow('"state.accessToken"')
    stored = undefined
    await expect(tabs[1].refresh()).rejects.toThrow('the session is revoked')
  })

  test('by several processes with a lock, which also follow a rotation and a log-out', async () => {
    const rigs = [await connect(), await connect(), await connect()]
    const store = storeOf(withLeft(await (await rigs[0].login()).export(), -1))
    const copies = await Promise.all(rigs.map(({ oauth }) => oauth.import(store.record, store.options)))
    await Promise.all(copies.map(call))
    expect(rigs.flatMap(({ posts }) => posts)).toHaveLength(1)

    await copies[0].rotateKey()
    await copies[1].refresh()
    expect((await call(copies[1])).jkt).toBe(await jktOf(copies[0].state().keyPair))
    await copies[2].revoke()
    expect((await issuer.introspect(copies[0].state().refreshToken)).active).toBe(false)
    store.record = undefined
    await expect(copies[0].refresh()).rejects.toThrow('revoked')
    expect(store.record).toBeUndefined()
  })
})

describe('invalid_token', () => {
  test('makes simultaneous requests share one refresh and try again, with no expiry known', async () => {
    const rig = await connect()
    const session = rig.oauth.resume({ ...(await rig.login()).state(), expiresAt: undefined })
    for (const round of [1, 2]) {
      refused.add(jtiOf(session))
      const replies = await Promise.all([1, 2, 3, 4].map(() => call(session)))
      expect(new Set(replies.map(({ jti }) => jti))).toEqual(new Set([jtiOf(session)]))
      expect(rig.posts).toHaveLength(round)
    }
  })

  test('from an API that refuses every token costs one refresh in 30 seconds', async () => {
    const rig = await connect()
    const session = await rig.login()
    for (const [ahead, posts] of [
      [0, 1],
      [0, 1],
      [31_000, 2],
    ]) {
      rig.ahead = ahead
      expect((await session.fetch(`${api.url}/never`)).status).toBe(401)
      expect(rig.posts).toHaveLength(posts)
    }
  })

  test('is the answer when the refresh fails, or the body is a stream', async () => {
    const rig = await connect()
    const session = await rig.login()
    refused.add(jtiOf(session))
    rig.token = () => Promise.reject(new Error('offline'))
    expect((await session.fetch(api.url)).status).toBe(401)
    rig.token = undefined
    const streamed = () => ({ method: 'POST', body: new Blob(['data']).stream(), duplex: 'half' })
    expect((await session.fetch(api.url, streamed())).status).toBe(401)
    expect((await session.fetch(api.url, streamed())).status).toBe(200)
  })
})

describe('while the issuer hangs', () => {
  async function hanging(left, options?) {
    const rig = await connect(options)
    const session = rig.oauth.resume(withLeft((await rig.login()).state(), left))
    const [asked, answer] = [gate(), gate()]
    rig.token = (send) => {
      asked.open()
      return answer.opened.then(send)
    }
    return { rig, session, old: jtiOf(session), asked: asked.opened, answer: answer.open }
  }

  test.each([25_000, 9000])('requests go on with a token that has %d ms left', async (left) => {
    const kept = []
    const { rig, session, old, answer } = await hanging(left, { waitUntil: (work) => kept.push(work) })
    const start = Date.now()
    // The clock stands still, however slow the machine is.
    Object.defineProperty(rig, 'ahead', { get: () => start - Date.now() })
    expect([(await call(session)).jti, (await call(session)).jti]).toEqual([old, old])
    const exported = session.export()
    answer()
    await Promise.all(kept)
    expect(jtiOf(session)).not.toBe(old)
    expect([(await exported).accessToken, rig.posts.length]).toEqual([session.state().accessToken, 1])
  })

  test('a caller can abort, and the refresh is not lost', async () => {
    const { rig, session, old, asked, answer } = await hanging(-1)
    const abort = new AbortController()
    asked.then(() => abort.abort(new Error('enough')))
    await expect(session.fetch(api.url, { signal: abort.signal })).rejects.toThrow('enough')
    answer()
    expect((await call(session)).jti).not.toBe(old)
    expect(rig.posts).toHaveLength(1)
  })
})

describe('a key rotation', () => {
  const rsa = {
    name: 'RSA-PSS',
    hash: 'SHA-384',
    modulusLength: 2056,
    publicExponent: new Uint8Array([1, 0, 1]),
  }

  test.each([
    ['Ed25519', false],
    [{ name: 'ECDSA', namedCurve: 'P-384' }, true],
    [rsa, true],
  ])('makes a key like the old (%#)', async (algorithm, extractable) => {
    const old = await crypto.subtle.generateKey(algorithm, extractable, ['sign', 'verify'])
    const session = await (await connect({ extractable: false })).login(old)
    await session.rotateKey()
    const { keyPair } = session.state()
    expect(await jktOf(keyPair)).not.toBe(await jktOf(old))
    expect(keyPair.privateKey.algorithm).toEqual(old.privateKey.algorithm)
    expect(keyPair.privateKey.extractable).toBe(extractable)
  })

  test('is not asked for unless the store has taken the new key', async () => {
    const rig = await connect({ onChange: () => Promise.reject(new Error('store down')) })
    const session = await rig.login()
    const before = session.state()
    await expect(session.rotateKey()).rejects.toThrow('store down')
    expect([session.state(), rig.posts]).toEqual([before, []])
  })

  test.each(['invalid_grant', 'invalid_request'])(
    'that is refused with %s leaves no pending key',
    async (error) => {
      const saved = []
      const rig = await connect({ onChange: (state) => saved.push(state) })
      const session = await rig.login()
      const before = session.state()
      rig.token = async () => Response.json({ error }, { status: 400 })
      await expect(session.rotateKey()).rejects.toMatchObject({ error })
      expect(saved.map(({ pendingKeyPair }) => Boolean(pendingKeyPair))).toEqual([true, false])
      expect(session.state()).toBe(before)
    },
  )
})

describe("when a rotation's reply is lost", () => {
  const losses = {
    'on the way there': () => Promise.reject(new Error('lost')),
    'on the way back': (send) => send().then(() => Promise.reject(new Error('lost'))),
    "behind a gateway's 503": (send) =>
      send().then(() => Response.json({ message: 'lost' }, { status: 503 })),
    "behind the issuer's own 503": (send) =>
      send().then(() => Response.json({ error: 'temporarily_unavailable' }, { status: 503 })),
  }

  async function lose(how) {
    const rig = await connect()
    const session = await rig.login()
    rig.token = losses[how]
    await expect(session.rotateKey()).rejects.toThrow()
    rig.token = undefined
    return { rig, session, jkt: await jktOf(session.state().pendingKeyPair) }
  }

  test.each(Object.keys(losses))('%s, rotateKey() again completes it', async (how) => {
    const { rig, session, jkt } = await lose(how)
    await session.rotateKey()
    expect([(await call(session)).jkt, rig.posts.length]).toEqual([jkt, 2])
  })

  test('an exchange, or a rotation to another key, completes it first', async () => {
    const [first, second] = [await lose('on the way back'), await lose('on the way back')]
    expect((await call(await first.session.exchange())).jkt).toBe(first.jkt)
    const keyPair = await generateKeyPair('ES256', { extractable: true })
    await second.session.rotateKey(keyPair)
    expect((await call(second.session)).jkt).toBe(await jktOf(keyPair))
  })

  test('with the process, another goes on from the store', async () => {
    const rig = await connect()
    const store = storeOf(await (await rig.login()).export())
    const rotated = gate()
    rig.token = (send) => send().then(() => new Promise(rotated.open))
    ;(await rig.oauth.import(store.record, store.options)).rotateKey()
    await rotated.opened
    const { pendingKey } = JSON.parse(store.record)
    const revived = storeOf(withLeft(JSON.parse(store.record), -1))
    const session = await (await connect()).oauth.import(revived.record, revived.options)
    expect((await call(session)).jkt).toBe(await jktOf(await importKeyPair(pendingKey)))
    expect(JSON.parse(revived.record).key).toEqual(pendingKey)
    expect(JSON.parse(revived.record)).not.toHaveProperty('pendingKey')
  })

  test('to a proxy that repeats a slow request, which ends during our retry, the rotation succeeds', async () => {
    const rig = await connect()
    const [session, next] = [await rig.login(), await generateKeyPair('Ed25519', { extractable: true })]
    const { adapter } = issuer.provider.RefreshToken
    const [destroy, reached, resumed] = [adapter.destroy.bind(adapter), gate(), gate()]
    const spy = vi.spyOn(adapter, 'destroy').mockImplementationOnce(async (id) => {
      reached.open()
      await resumed.opened
      return destroy(id)
    })
    onTestFinished(() => spy.mockRestore())
    const claims = () => issuer.store.claims.filter(({ key }) => key.startsWith('refresh:')).length
    const before = claims()
    rig.token = async (send) => {
      rig.token = undefined
      send()
      await reached.opened
      return send()
    }
    const rotated = session.rotateKey(next)
    await vi.waitUntil(() => claims() === before + 2, { timeout: 20_000 })
    resumed.open()
    await rotated
    await session.refresh()
    expect((await call(session)).jkt).toBe(await jktOf(next))
  })

  test('to a proxy that sends the request twice, the rotation succeeds', async () => {
    const rig = await connect()
    const session = await rig.login()
    rig.token = (send) => {
      rig.token = undefined
      return send().then(send)
    }
    await session.rotateKey()
    expect((await call(session)).jkt).toBe(await jktOf(session.state().keyPair))
  })

  test.each([
    ['on the way back', 'new'],
    ['on the way there', 'old'],
  ])('%s and the issuer refuses a repeat, the %s key goes on', async (how, which) => {
    const { rig, session, jkt } = await lose(how)
    const old = await jktOf(session.state().keyPair)
    rig.token = async () => {
      rig.token = undefined
      return Response.json({ error: 'invalid_grant' }, { status: 400 })
    }
    await session.refresh()
    expect([(await call(session)).jkt, session.state().pendingKeyPair]).toEqual([
      { new: jkt, old }[which],
      undefined,
    ])
  })

  test('revoke() ends the tokens of both keys', async () => {
    const rig = await connect()
    const session = await rig.login(undefined, OPAQUE_API)
    const tokens = [session.state().accessToken]
    rig.token = async (send) => {
      const { access_token, refresh_token } = await (await send()).json()
      tokens.push(access_token, refresh_token)
      throw new Error('lost')
    }
    await expect(session.rotateKey()).rejects.toThrow('lost')
    await expect(session.revoke()).rejects.toThrow('lost')
    rig.token = undefined
    await session.revoke()
    for (const token of tokens) expect((await issuer.introspect(token)).active).toBe(false)
  })
})

test.each(['EPOP', 'DPoP'])(
  'revoke() ends the %s access token when the refresh token is gone',
  async (flow) => {
    const session = await (await connect({ flow })).login(undefined, OPAQUE_API)
    const { accessToken, refreshToken } = session.state()
    await issuer.provider.RefreshToken.adapter.destroy(refreshToken)
    expect((await issuer.introspect(accessToken)).active).toBe(true)
    await session.revoke()
    expect((await issuer.introspect(accessToken)).active).toBe(false)
  },
)

test('revoke() fails while either token may be live, and can be called again', async () => {
  const rig = await connect({ flow: 'DPoP' })
  const refuse = (kind, status) => (hint) =>
    hint === kind ? Response.json({ error: 'invalid_request' }, { status }) : undefined
  const session = await rig.login(undefined, OPAQUE_API)
  rig.revocation = refuse('refresh_token', 400)
  await expect(session.revoke()).rejects.toMatchObject({ error: 'invalid_request' })
  expect((await issuer.introspect(session.state().accessToken)).active).toBe(false)
  rig.revocation = refuse('access_token', 503)
  await expect(session.revoke()).rejects.toThrow()
  rig.revocation = refuse('access_token', 400)
  await session.revoke()
  expect(session.state).toThrow('revoked')
})

test('a session binds what its client or the request asks for', async () => {
  const { oauth } = await connect({ bind: { body: true } })
  const session = await oauth.clientCredentials({ resource: JWT_API })
  const post = async (init) =>
    (await session.fetch(`${api.url}/bound`, { method: 'POST', body: 'pay', ...init })).status
  expect(await post({})).toBe(200)
  expect(await post({ bind: {} })).toBe(401)
})
