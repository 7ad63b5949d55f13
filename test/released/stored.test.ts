// What each release stored, opened by today's packages through a program of that time.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createProof, describeKey } from '@epop/client'
import { durableReplayStore } from '@epop/workers'
import { Redis } from 'ioredis'
import { calculateJwkThumbprint, compactVerify, EmbeddedJWK } from 'jose'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { hasRedis, startRedis } from '../support/redis.ts'
import stored01 from './0.1/stored.json' with { type: 'json' }
import objects from './0.2/objects.json' with { type: 'json' }
import stored02 from './0.2/stored.json' with { type: 'json' }
import { API, ISSUER, start } from './program.ts'
import { storingClient } from './program-0.2.ts'
import { command, entriesIn, loadKeys, subscription, withClientCredentials } from './support.ts'

const ORDERS = `${API}/orders`
const jktOf = async (keyPair) => (await describeKey(keyPair)).jkt

const RELEASES = Object.entries({ '0.1': stored01, '0.2': stored02 })

let server
beforeAll(async () => {
  server = hasRedis ? await startRedis() : undefined
})
afterAll(() => server?.stop())

/** Starts today's packages at the time of the recording, on the issuer's records and on these Redis entries. */
async function upgrade(stored, entries = {}, records = structuredClone(stored.records)) {
  vi.useFakeTimers({ toFake: ['Date'], now: stored.time })
  const redis = new Redis(server.url)
  await redis.flushall()
  for (const [key, { value, seconds }] of Object.entries(entries)) await redis.set(key, value, 'EX', seconds)
  const today = await start(stored.signingKey, records, redis)
  onTestFinished(() => {
    today.stop()
    redis.disconnect()
    vi.useRealTimers()
  })
  const resume = async (state) =>
    today.oauth[state.flow].resume({ ...state, keyPair: await loadKeys(state.keyPair) })
  return { ...today, redis, records, resume }
}

describe.skipIf(!hasRedis).each(RELEASES)('stored by release %s', (_version, stored) => {
  test('Redis entries: what an old instance accepted is a replay', async () => {
    const { send, refusals, relay } = await upgrade(stored, stored.spent.entries)
    for (const headers of stored.spent.requests) expect((await send(ORDERS, { headers })).status).toBe(401)
    expect(refusals).toEqual(['replayed', 'replayed'])
    expect(await relay.authorize(subscription(stored.spent.ticket))).toMatchObject({
      reason: 'token_replayed',
    })
  })

  test('Redis entries: a new instance writes the ones that an old instance looks for', async () => {
    const { send, relay, redis } = await upgrade(stored)
    const began = performance.now()
    for (const headers of stored.spent.requests) expect((await send(ORDERS, { headers })).status).toBe(200)
    expect(await relay.authorize(subscription(stored.spent.ticket))).toMatchObject({ ok: true })
    const entries = await entriesIn(redis)
    const passed = Math.ceil((performance.now() - began) / 1000)
    expect(Object.keys(stored.spent.entries)).toHaveLength(3)
    for (const [key, { seconds }] of Object.entries(stored.spent.entries))
      expect(entries[key]?.seconds, key).toBeGreaterThanOrEqual(seconds - passed)
  })

  test('Redis entries: a rotation takes the one that an old instance takes', async () => {
    const { resume, redis } = await upgrade(stored)
    await (await resume(stored.sessions.jwt)).rotateKey()
    const key = Object.keys(stored.rotationEntries).find((name) => name.includes('refresh:'))
    expect(await redis.get(key)).toBe(stored.rotationEntries[key].value)
  })

  test('DPoP nonces: an old one is good, and a new one is what an old instance would make', async () => {
    const { send } = await upgrade(stored)
    const { accessToken, keyPair } = stored.sessions.jwt
    const signing = { keyPair: await loadKeys(keyPair), accessToken, url: `${API}/nonce`, method: 'GET' }
    const call = async (nonce) =>
      send(signing.url, {
        headers: { authorization: `DPoP ${accessToken}`, dpop: await createProof({ ...signing, nonce }) },
      })
    expect((await call(stored.nonce)).status).toBe(200)
    expect((await call()).headers.get('dpop-nonce')).toBe(stored.nonce)
  })

  test.each(['jwt', 'rotated', 'dpop'])('session state: %s calls the API and refreshes', async (name) => {
    const state = stored.sessions[name]
    const session = await (await upgrade(stored)).resume(state)
    const caller = { user: 'ada', jkt: await jktOf(session.state().keyPair) }
    expect(session.state()).toMatchObject({ ...state, keyPair: {} })
    expect(await (await session.fetch(ORDERS)).json()).toMatchObject(caller)
    await session.refresh()
    expect(session.state().accessToken).not.toBe(state.accessToken)
    expect(await (await session.fetch(ORDERS)).json()).toMatchObject(caller)
  })

  test.each(['jwt', 'opaque'])("the issuer's records: %s is found, rotated and revoked", async (name) => {
    const { resume, introspect } = await upgrade(stored)
    const state = stored.sessions[name]
    const session = await resume(state)
    const cnf = { jkt: await jktOf(session.state().keyPair) }
    expect(await introspect(state.accessToken)).toMatchObject({ active: true, sub: 'ada', cnf })
    expect((await session.exchange()).state().scope).toContain('orders:read')
    await session.rotateKey()
    await session.revoke()
    expect(await introspect(state.accessToken)).toEqual({ active: false })
  })

  test("the issuer's records: a refresh token stays bound to its key, and a retired one stays retired", async () => {
    const { resume } = await upgrade(stored)
    const stolen = await resume({ ...stored.sessions.jwt, keyPair: stored.sessions.opaque.keyPair })
    await expect(stolen.refresh()).rejects.toMatchObject({ error: 'invalid_grant' })
    await expect((await resume(stored.retired)).refresh()).rejects.toMatchObject({ error: 'invalid_grant' })
  })

  test('a log-in that began before the upgrade ends after it', async () => {
    const { callback, pending, keyPair } = stored.login
    const session = await (await upgrade(stored)).oauth.EPOP.finishLogin(
      callback,
      pending,
      await loadKeys(keyPair),
    )
    expect(await (await session.fetch(ORDERS)).json()).toMatchObject({ user: 'ada', scheme: 'EPOP' })
  })
})

describe.skipIf(!hasRedis)('first stored by release 0.2', () => {
  const stored = stored02

  test.each(['EPOP', 'DPoP'])(
    'exported sessions: %s opens whole, and is exported as it was',
    async (flow) => {
      const exported = stored.exported[flow]
      const oauth = await storingClient((await upgrade(stored)).send, flow)
      const session = await oauth.import(JSON.stringify(exported))
      expect(await session.export()).toEqual(exported)
      await session.refresh()
      const caller = { user: 'ada', jkt: await calculateJwkThumbprint(exported.key) }
      expect(await (await session.fetch(ORDERS)).json()).toMatchObject(caller)
    },
  )

  test('exported sessions: one of the client itself renews with its parameters', async () => {
    const forms = []
    const oauth = await storingClient(withClientCredentials((await upgrade(stored)).send, forms), 'DPoP')
    await (await oauth.import(stored.exported.service)).refresh()
    expect(forms).toMatchObject([{ scope: 'orders:read', resource: API, tenant: 'acme' }])
  })

  test("a rotation whose reply was lost ends with the pending key and the issuer's successor record", async () => {
    const exported = stored.exported.rotating
    const session = await (await storingClient((await upgrade(stored)).send, 'EPOP')).import(exported)
    await session.refresh()
    const jkt = await calculateJwkThumbprint(exported.pendingKey)
    expect(await (await session.fetch(ORDERS)).json()).toMatchObject({ user: 'ada', jkt })
  })

  test("the issuer's records: a retired key cannot end the session", async () => {
    const { resume, introspect } = await upgrade(stored)
    await (await resume({ ...stored.retired, refreshToken: undefined })).revoke()
    expect(await introspect(stored.retired.accessToken)).toEqual({ active: false })
    expect(await introspect(stored.sessions.rotated.accessToken)).toMatchObject({ active: true })
  })

  test("the issuer's records: a rotation that failed at an old instance is retried at a new one", async () => {
    const { entries, added } = stored.failedRotation
    const { resume, redis } = await upgrade(stored, entries, structuredClone({ ...stored.records, ...added }))
    await (await resume(stored.sessions.jwt)).rotateKey()
    const claims = Object.keys(await entriesIn(redis)).filter((key) => key.includes('refresh:'))
    expect(claims).toEqual(stored.failedRotation.claimsAfterRetry)
  })

  test("the issuer's records: a pushed request is not accepted again", async () => {
    const { send } = await upgrade(stored)
    expect((await send(`${ISSUER}/request`, stored.push.request)).status).toBe(400)
  })

  test("the issuer's records: a new instance writes the ones that an old instance looks for", async () => {
    const before = structuredClone(stored.records)
    for (const id of stored.push.recordIds) delete before[id]
    const { send, resume, records } = await upgrade(stored, {}, before)
    expect((await send(`${ISSUER}/request`, stored.push.request)).status).toBe(201)
    const session = await resume(stored.sessions.jwt)
    await session.rotateKey()

    expect(Object.keys(records)).toEqual(expect.arrayContaining(stored.push.recordIds))
    const { retired, successor } = stored.rotationRecordIds
    expect(records[retired].iss).toBe(stored.sessions.jwt.refreshToken)
    expect(records[successor].iss).toBe(session.state().refreshToken)
  })
})

test('Durable Objects: each key is claimed at the object, and with the message, of release 0.2', async () => {
  const claims = []
  const store = durableReplayStore({
    idFromName: (name) => name,
    get: (shard) => ({
      async fetch(_url, { method, body }) {
        claims.push({ shard, method, body: JSON.parse(body) })
        return Response.json(true)
      },
    }),
  })
  for (const { body } of objects.claims) await store.claim(body.key, body.ttl, Date.now())
  expect(new Set(claims.map(({ shard }) => shard)).size).toBe(32)
  expect(claims).toMatchObject(objects.claims)
})

const keyFiles = RELEASES.flatMap(([version, stored]) =>
  Object.entries(stored.keyFiles).map(([alg, key]) => ({ version, alg, ...key })),
)

test.each(keyFiles)('key files: $alg of release $version signs', async (key) => {
  const folder = mkdtempSync(join(tmpdir(), 'epop-key-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'key.json'), key.text, { mode: 0o600 })
  const args = ['sign', ORDERS, '--key', join(folder, 'key.json'), '--scheme', 'DPoP']
  const headers = new Headers(await command(args, { EPOP_TOKEN: 'token' }))
  const { protectedHeader } = await compactVerify(headers.get('dpop'), EmbeddedJWK)
  expect(await calculateJwkThumbprint(protectedHeader.jwk)).toBe(key.jkt)
})
