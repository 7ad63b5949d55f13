// What release 0.1.0 stored, opened by today's packages through a program of that time.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createProof, describeKey } from '@epop/client'
import { Redis } from 'ioredis'
import { calculateJwkThumbprint, compactVerify, EmbeddedJWK } from 'jose'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { hasRedis, startRedis } from '../support/redis.ts'
import { API, start } from './program.ts'
import stored from './stored.json' with { type: 'json' }
import { command, entriesIn, loadKeys, subscription } from './support.ts'

const ORDERS = `${API}/orders`
const jktOf = async (keyPair) => (await describeKey(keyPair)).jkt

describe.skipIf(!hasRedis)('stored by the release', () => {
  let server
  beforeAll(async () => {
    server = await startRedis()
    vi.useFakeTimers({ toFake: ['Date'], now: stored.time })
  })
  afterAll(() => {
    vi.useRealTimers()
    return server.stop()
  })

  async function upgrade(entries = {}) {
    const redis = new Redis(server.url)
    await redis.flushall()
    for (const [key, { value, seconds }] of Object.entries(entries))
      await redis.set(key, value, 'EX', seconds)
    const today = await start(stored.signingKey, structuredClone(stored.records), redis)
    onTestFinished(() => {
      today.stop()
      redis.disconnect()
    })
    const resume = async (state) =>
      today.oauth[state.flow].resume({ ...state, keyPair: await loadKeys(state.keyPair) })
    return { ...today, redis, resume }
  }

  test('Redis entries: what an old instance accepted is a replay', async () => {
    const { send, refusals, relay } = await upgrade(stored.spent.entries)
    for (const headers of stored.spent.requests) expect((await send(ORDERS, { headers })).status).toBe(401)
    expect(refusals).toEqual(['replayed', 'replayed'])
    expect(await relay.authorize(subscription(stored.spent.ticket))).toMatchObject({
      reason: 'token_replayed',
    })
  })

  test('Redis entries: a new instance writes the ones that an old instance looks for', async () => {
    const { send, relay, redis } = await upgrade()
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
    const { resume, redis } = await upgrade()
    await (await resume(stored.sessions.jwt)).rotateKey()
    const key = Object.keys(stored.rotationEntries).find((name) => name.includes('refresh:'))
    expect(await redis.get(key)).toBe(stored.rotationEntries[key].value)
  })

  test('DPoP nonces: an old one is good, and a new one is what an old instance would make', async () => {
    const { send } = await upgrade()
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
    const session = await (await upgrade()).resume(state)
    const caller = { user: 'ada', jkt: await jktOf(session.state().keyPair) }
    expect(session.state()).toMatchObject({ ...state, keyPair: {} })
    expect(await (await session.fetch(ORDERS)).json()).toMatchObject(caller)
    await session.refresh()
    expect(session.state().accessToken).not.toBe(state.accessToken)
    expect(await (await session.fetch(ORDERS)).json()).toMatchObject(caller)
  })

  test.each(['jwt', 'opaque'])("the issuer's records: %s is found, rotated and revoked", async (name) => {
    const { resume, introspect } = await upgrade()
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
    const { resume } = await upgrade()
    const stolen = await resume({ ...stored.sessions.jwt, keyPair: stored.sessions.opaque.keyPair })
    await expect(stolen.refresh()).rejects.toMatchObject({ error: 'invalid_grant' })
    await expect((await resume(stored.retired)).refresh()).rejects.toMatchObject({ error: 'invalid_grant' })
  })

  test('a log-in that began before the upgrade ends after it', async () => {
    const { callback, pending, keyPair } = stored.login
    const session = await (await upgrade()).oauth.EPOP.finishLogin(callback, pending, await loadKeys(keyPair))
    expect(await (await session.fetch(ORDERS)).json()).toMatchObject({ user: 'ada', scheme: 'EPOP' })
  })
})

test.each(Object.entries(stored.keyFiles))('key files: %s signs', async (_alg, key) => {
  const folder = mkdtempSync(join(tmpdir(), 'epop-key-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'key.json'), key.text, { mode: 0o600 })
  const args = ['sign', ORDERS, '--key', join(folder, 'key.json'), '--scheme', 'DPoP']
  const headers = new Headers(await command(args, { EPOP_TOKEN: 'token' }))
  const { protectedHeader } = await compactVerify(headers.get('dpop'), EmbeddedJWK)
  expect(await calculateJwkThumbprint(protectedHeader.jwk)).toBe(key.jkt)
})
