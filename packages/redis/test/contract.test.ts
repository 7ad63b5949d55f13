import { describe, expect, test } from 'vitest'
import { hasRedis } from '../../../test/support/redis.ts'
import { replayStoreContract } from '../src/contract.ts'
import { redisReplayStore } from '../src/index.ts'
import { ownServer, patient, versions } from './setup.ts'

/** The names of the cases that fail. */
async function breaches(open, options = {}) {
  const cases = replayStoreContract(open, options)
  const results = await Promise.allSettled(cases.map(({ run }) => run()))
  return cases.filter((_, i) => results[i].status === 'rejected').map(({ name }) => name)
}

function mapStore({ keyOf = (key) => key, lifeOf = (ttl) => ttl, overwrites = false } = {}) {
  const expiries = new Map()
  return {
    claim(name, ttl, issuedAt) {
      const key = keyOf(name, issuedAt)
      const first = !(expiries.get(key) > performance.now())
      if (first || overwrites) expiries.set(key, performance.now() + lifeOf(ttl))
      return first
    },
  }
}

function racyStore() {
  const keys = new Set()
  return {
    async claim(key) {
      const first = !keys.has(key)
      await Promise.resolve()
      keys.add(key)
      return first
    },
  }
}

const shared = (store) => () => store

describe.skipIf(!hasRedis)('redisReplayStore', () => {
  test('keeps the contract, between ioredis 5 and 6', async () => {
    const server = await ownServer()
    const clients = versions.map(({ connect }) => connect(server))
    const stores = [0, 1].map((i) => redisReplayStore(clients[i], patient))
    let opened = 0
    for (const { run } of replayStoreContract(() => stores[opened++ % 2])) {
      await expect(run()).resolves.toBeUndefined()
    }
  })

  test('keeps the rule for restarts, through its fence', async () => {
    const server = await ownServer()
    const client = versions[0].connect(server)
    const cases = replayStoreContract(() => redisReplayStore(client, patient), { restart: server.restart })
    await expect(cases.find(({ name }) => name.includes('restart')).run()).resolves.toBeUndefined()
  })

  test('keeps the rule for outages, with the default deadline', async () => {
    const server = await ownServer()
    const client = versions[0].connect(server)
    await client.ping()
    const outage = (during) => server.kill().then(during)
    const rule = replayStoreContract(() => redisReplayStore(client), { outage }).at(-1)
    expect(rule.name).toMatch(/cannot know/)
    await expect(rule.run()).resolves.toBeUndefined()
  })
})

describe.concurrent('the contract', () => {
  test('passes a sound synchronous store', async () => {
    expect(await breaches(shared(mapStore()))).toEqual([])
  })

  test.each([
    ['is not shared', () => mapStore(), /on any instance/],
    ['reads and then writes', shared(racyStore()), /exactly one/],
    ['never says no', shared({ claim: () => true }), /its own verdict/],
    ['ignores case', shared(mapStore({ keyOf: (key) => key.toLowerCase() })), /in case/],
    ['cuts keys short', shared(mapStore({ keyOf: (key) => key.slice(0, 32) })), /one character/],
    ['keys on issuedAt', shared(mapStore({ keyOf: (key, at) => key + at })), /whatever ttl/],
    ['lets a loser set the expiry', shared(mapStore({ overwrites: true })), /whatever ttl/],
    ['takes ttl for seconds', shared(mapStore({ lifeOf: (ttl) => ttl * 1000 })), /forgets/],
    ['fails open', shared(mapStore()), /cannot know/],
  ])('catches a store that %s', async (_, open, rule) => {
    const failed = await breaches(open, { forgetsWithin: 200, outage: (during) => during() })
    expect(failed).toContainEqual(expect.stringMatching(rule))
  })

  // The case gives no verdict when the machine stalls.
  test('catches a store that rounds ttl down to seconds', { retry: 3 }, async () => {
    const store = mapStore({ lifeOf: (ttl) => ttl - (ttl % 1000) })
    expect(await breaches(shared(store))).toContainEqual(expect.stringMatching(/whole ttl/))
  })

  test('catches a store that forgets in a restart', async () => {
    let backend = mapStore()
    const restart = async () => {
      backend = mapStore()
    }
    const { run } = replayStoreContract(shared({ claim: (...args) => backend.claim(...args) }), {
      restart,
    }).at(-1)
    await expect(run()).rejects.toThrow(/won again/)
  })

  test('names a wrong argument', () => {
    expect(() => replayStoreContract(mapStore, { restart: 1 })).toThrow(/"restart"/)
    expect(() => replayStoreContract(mapStore())).toThrow(/"open"/)
    expect(() => replayStoreContract(mapStore, { outages: 1 })).toThrow(/"outages"/)
    expect(() => replayStoreContract(mapStore, { outage: 1 })).toThrow(/"outage"/)
    expect(() => replayStoreContract(mapStore, { forgetsWithin: '1' })).toThrow(/"forgetsWithin"/)
  })
})
