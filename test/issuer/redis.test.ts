import { createClient, createEnvelope } from '@epop/client'
import { createAuth } from '@epop/express'
import { redisReplayStore } from '@epop/redis'
import express from 'express'
import { Redis } from 'ioredis'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { hasRedis, startRedis } from '../support/redis.ts'
import { INVALID_GRANT, listen, newKey, OPAQUE_API, SECRET, startIssuer } from './setup.ts'

/** Runs after each read of a refresh token, so that a test can hold requests there. */
let afterRead

/** As much of an oidc-provider adapter as these tests use. */
const adapterOn = (redis) => (model) => ({
  async upsert(id, payload, ttl) {
    await redis.set(`${model}:${id}`, JSON.stringify(payload), 'EX', ttl)
    if (payload.uid) await redis.set(`${model}:uid:${payload.uid}`, id)
  },
  async find(id) {
    const payload = JSON.parse(await redis.get(`${model}:${id}`)) ?? undefined
    if (model === 'RefreshToken') await afterRead?.()
    return payload
  },
  async findByUid(uid) {
    return this.find(await redis.get(`${model}:uid:${uid}`))
  },
  async consume(id) {
    await redis.set(`${model}:${id}`, JSON.stringify({ ...(await this.find(id)), consumed: 1 }), 'KEEPTTL')
  },
  destroy: (id) => redis.del(`${model}:${id}`),
})

describe.skipIf(!hasRedis)('on one Redis', () => {
  const clients = []
  let server, one, two
  const connect = () => clients[clients.push(new Redis(server.url)) - 1]
  const instance = (issuer) => {
    const redis = connect()
    return startIssuer({
      issuer,
      config: { adapter: adapterOn(redis) },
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
      const waiting = []
      if (timing.startsWith('held')) {
        afterRead = () =>
          new Promise((resolve) => {
            if (waiting.push(resolve) >= keys.length) for (const release of waiting) release()
          })
      }
      const replies = await Promise.all(
        keys.map((next, index) => [one, two][index % 2].rotate(key, next, refresh_token)),
      )
      afterRead = undefined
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
