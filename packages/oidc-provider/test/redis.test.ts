import { createClient, createEnvelope, createProof } from '@epop/client'
import { createAuth } from '@epop/express'
import { redisReplayStore } from '@epop/redis'
import express from 'express'
import { Redis } from 'ioredis'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { hasRedis, startRedis } from '../../../test/support/redis.ts'
import { adapterOn } from './redis-adapter.ts'
import { INVALID_GRANT, listen, newKey, OPAQUE_API, SECRET, startIssuer, VERIFIER } from './setup.ts'

const DEVICE = 'urn:ietf:params:oauth:grant-type:device_code'
const asItIs = (_model, _method, run) => run()
let around = asItIs
let renews = false
afterEach(() => {
  around = asItIs
  renews = false
})

/** Holds `count` reads of a model, after `skip` others, until all have been made, so that each finds what the first found. */
function holdReads(name, count, skip = 0) {
  const waiting = []
  let reads = 0
  around = async (model, method, run) => {
    const result = await run()
    if (model !== name || method !== 'find' || ++reads <= skip) return result
    await new Promise((resolve) => {
      if (waiting.push(resolve) >= count) for (const release of waiting) release()
    })
    return result
  }
}

describe.skipIf(!hasRedis)('on one Redis', () => {
  const clients = []
  let server, one, two
  const connect = () => clients[clients.push(new Redis(server.url)) - 1]
  const instance = (issuer) => {
    const redis = connect()
    return startIssuer({
      issuer,
      config: {
        adapter: adapterOn(redis, (...call) => around(...call)),
        rotateRefreshToken: () => renews,
        features: { deviceFlow: { enabled: true } },
        clients: [{ client_id: 'tv', grant_types: ['authorization_code', DEVICE] }],
      },
      epop: { replay: redisReplayStore(redis, { timeout: 20_000 }) },
    })
  }
  beforeAll(async () => {
    server = await startRedis()
    one = await instance()
    two = await instance(one.url)
  })
  afterAll(async () => {
    for (const client of clients) client.disconnect()
    await server?.stop()
  })

  test.each(['held until all have read the token', 'left to race'])(
    'of simultaneous rotations at two providers exactly one wins (%s)',
    async (timing) => {
      const { key, refresh_token } = await one.login()
      const keys = await Promise.all(Array.from({ length: 8 }, newKey))
      if (timing.startsWith('held')) holdReads('RefreshToken', keys.length)
      const replies = await Promise.all(
        keys.map((next, index) => [one, two][index % 2].rotate(key, next, refresh_token)),
      )
      expect(replies.map(({ error }) => error).sort()).toEqual([...Array(7).fill('invalid_grant'), undefined])

      const winner = replies.findIndex(({ status }) => status === 200)
      const successor = replies[winner].refresh_token
      for (const issuer of [one, two]) {
        expect(await issuer.refresh(key, refresh_token)).toMatchObject(INVALID_GRANT)
        expect(await issuer.refresh(key, successor)).toMatchObject(INVALID_GRANT)
        expect((await issuer.refresh(keys[winner], successor)).status).toBe(200)
      }
    },
  )

  const sixTimes = (send) =>
    Promise.all(Array.from({ length: 6 }, (_, index) => send([one, two][index % 2], index)))
  const statuses = (replies) => replies.map(({ status }) => status).sort()
  const withEpop = async (issuer, code) => issuer.redeem(await newKey(), code)
  const withDpop = async (issuer, code) =>
    issuer.post('/token', {
      ...{ grant_type: 'authorization_code', code, code_verifier: VERIFIER },
      headers: {
        dpop: await createProof({ keyPair: await newKey(), url: `${issuer.url}/token`, method: 'POST' }),
      },
    })

  test.each([
    ['EPOP', [withEpop]],
    ['DPoP', [withDpop]],
    ['both', [withEpop, withEpop, withDpop]],
  ])('of six simultaneous redemptions of one code, one wins (%s)', async (_, ways) => {
    const code = await one.code()
    holdReads('AuthorizationCode', 6)
    const replies = await sixTimes((issuer, index) => ways[index % ways.length](issuer, code))
    expect(statuses(replies)).toEqual([200, 400, 400, 400, 400, 400])
  })

  test('of six simultaneous renewals in the plain grant, one wins', async () => {
    const { refresh_token } = await one.plainLogin()
    renews = true
    holdReads('RefreshToken', 6)
    const replies = await sixTimes((issuer) =>
      issuer.post('/token', { grant_type: 'refresh_token', refresh_token }),
    )
    expect(statuses(replies)).toEqual([200, 400, 400, 400, 400, 400])
  })

  test('of six simultaneous redemptions of one device code, one wins', async () => {
    const { Grant, DeviceCode } = one.provider
    const owner = { accountId: 'user-1', clientId: 'tv' }
    const grant = new Grant(owner)
    grant.addOIDCScope('openid')
    const device_code = await new DeviceCode({
      ...owner,
      scope: 'openid',
      grantId: await grant.save(),
    }).save()
    holdReads('DeviceCode', 6)
    const replies = await sixTimes((issuer) =>
      issuer.post('/token', { client: 'tv', grant_type: DEVICE, device_code }),
    )
    expect(statuses(replies)).toEqual([200, 400, 400, 400, 400, 400])
  })

  async function pushOf(client) {
    const key = await newKey()
    const epop = await one.envelope(key, undefined, { jkt: key.jkt, path: '/request' })
    return one.request({ client, epop })
  }

  test.each(['web', 'spa'])(
    'of simultaneous copies of a pushed request, at most one is taken (%s)',
    async (client) => {
      for (const isHeld of [client === 'spa', false, false, false]) {
        const request = await pushOf(client)
        if (isHeld) holdReads('ReplayDetection', 2)
        const [first, ...others] = statuses(await sixTimes((issuer) => issuer.post('/request', request)))
        expect([201, 400]).toContain(first)
        expect(others).toEqual(Array(5).fill(400))
      }
    },
  )

  test('a pushed request that six browsers finish at once gives one code', async () => {
    const { request_uri } = await one.post('/request', await pushOf('spa'))
    // Each browser reads it on arrival, and again when its user has logged in.
    holdReads('PushedAuthorizationRequest', 6, 6)
    const codes = await sixTimes((issuer) => issuer.codeFrom({ client_id: 'spa', request_uri }))
    expect(codes.filter(Boolean)).toHaveLength(1)
  })

  test('after a storage fault at one provider, one of the retries at either works', async () => {
    const { key, refresh_token } = await one.login()
    renews = true
    around = (_, method, run) => (method === 'consume' ? Promise.reject(new Error('disk full')) : run())
    expect((await one.refresh(key, refresh_token)).status).toBe(500)
    expect((await two.refresh(key, refresh_token)).status).toBe(500)
    holdReads('RefreshToken', 6)
    const replies = await sixTimes((issuer) => issuer.refresh(key, refresh_token))
    expect(statuses(replies)).toEqual([200, 400, 400, 400, 400, 400])
  })

  test('a key that was retired at one provider has no power at the other', async () => {
    const [{ key, access_token, refresh_token }, next] = [await one.login(), await newKey()]
    const current = await one.rotate(key, next, refresh_token)
    expect((await two.revoke(key, access_token)).status).toBe(200)
    expect((await two.refresh(next, current.refresh_token)).status).toBe(200)
  })

  test('an envelope spent at one provider is spent at the other', async () => {
    const { key, refresh_token } = await one.login()
    const envelope = await one.envelope(key, refresh_token)
    expect((await one.refreshWith(envelope)).status).toBe(200)
    expect(await two.refreshWith(envelope)).toMatchObject(INVALID_GRANT)
  })

  test("the middleware's envelope mode works end to end, and takes no refresh token", async () => {
    const { server: http, url } = await listen()
    const reasons = []
    const auth = createAuth({
      ...{
        issuer: one.url,
        audience: OPAQUE_API,
        publicUrl: url,
        replay: redisReplayStore(connect(), { timeout: 20_000 }),
      },
      introspection: { clientId: 'api', clientSecret: SECRET, cache: false },
      onEvent: (event) => reasons.push(event.reason),
    })
    http.on(
      'request',
      express()
        .use(auth.metadata())
        .get('/orders', auth.protect(), (req, res) => res.json(req.auth.jkt)),
    )
    const call = (keyPair, accessToken) => createClient({ keyPair, accessToken }).fetch(`${url}/orders`)

    const { key, access_token, refresh_token } = await one.login({ resource: OPAQUE_API })
    const envelope = await createEnvelope({
      keyPair: key,
      accessToken: access_token,
      rctx: { res: `${url}/orders`, method: 'GET' },
    })
    const send = () => fetch(`${url}/orders`, { headers: { authorization: `EPOP ${envelope}` } })
    expect(await (await send()).json()).toBe(key.jkt)
    expect([(await send()).status, reasons.at(-1)]).toEqual([401, 'replayed'])

    // Had the API sent the bare token, the reasons would be key_mismatch and token_type.
    const next = await newKey()
    expect([(await call(next, access_token)).status, reasons.at(-1)]).toEqual([401, 'token_inactive'])
    expect([(await call(key, refresh_token)).status, reasons.at(-1)]).toEqual([401, 'token_inactive'])

    const rotated = await two.rotate(key, next, refresh_token, { resource: OPAQUE_API })
    expect(await (await call(next, rotated.access_token)).json()).toBe(next.jkt)
    expect((await call(key, rotated.access_token)).status).toBe(401)
  })
})
