import { RESP_TYPES } from 'redis'
import { describe, expect, test } from 'vitest'
import { hasRedis, isRedis6, until } from '../../../test/support/redis.ts'
import { redisReplayStore } from '../src/index.ts'
import { IOREDIS, LIBRARIES, NODE_REDIS } from './clients.ts'
import { ownProxy } from './proxy.ts'
import { claim, entries, FENCED, newKey, ownClient, ownServer, patient, serving, spend } from './setup.ts'

const commandsOf = async (server) =>
  [...(await server.command('INFO', 'commandstats')).matchAll(/^cmdstat_([^:]+)/gm)].map(([, name]) => name)

describe.skipIf(!hasRedis)('all clients', () => {
  test('share their entries', async () => {
    const server = await ownServer()
    const clients = await Promise.all(LIBRARIES.map((library) => ownClient(library, server)))
    const stores = clients.map((client) => redisReplayStore(client, patient))
    for (const first of stores) {
      const key = newKey()
      expect(await claim(first, key)).toBe(true)
      expect(await Promise.all(stores.map((store) => claim(store, key)))).not.toContain(true)
    }
  })

  test("node-redis's keyPrefix applies as ioredis's does, and its type mapping does not", async () => {
    const server = await ownServer()
    const typeMapping = { [RESP_TYPES.BLOB_STRING]: Buffer, [RESP_TYPES.SIMPLE_STRING]: Buffer }
    const options = { keyPrefix: 'app:', commandOptions: { typeMapping } }
    const a = redisReplayStore(await ownClient(NODE_REDIS, server, options), patient)
    const b = redisReplayStore(await ownClient(IOREDIS, server, { keyPrefix: 'app:' }), patient)
    for (const key of [newKey(), newKey()]) {
      expect([await claim(a, key), await claim(b, key), await claim(a, key)]).toEqual([true, false, false])
      expect(await server.command('EXISTS', `app:epop:${key}`, 'app:epop:fence')).toBe(2)
    }
  })
})

describe.skipIf(!hasRedis).each(LIBRARIES)('$name', (library) => {
  async function setUp(options = {}) {
    const server = await ownServer()
    let requests = ''
    const onRequest = (text) => {
      requests += text
      return text
    }
    const proxy = await ownProxy(server, { onRequest })
    const { client, close } = await library.open(proxy)
    const store = redisReplayStore(client, { ...patient, ...options })
    await serving(store)
    return { server, proxy, client, store, close, requests: () => requests }
  }

  test('a batch is its SETs, a read of the marker and its generation, one INFO, and no script', async () => {
    const { store, close, requests } = await setUp()
    const spent = newKey()
    await claim(store, spent)
    const start = requests().length
    expect(await Promise.all([claim(store), claim(store, spent), claim(store)])).toEqual([true, false, true])
    const names = [
      ...requests()
        .slice(start)
        .matchAll(/\*\d+\r\n\$\d+\r\n(\w+)/g),
    ].map(([, name]) => name)
    const read = isRedis6 ? ['set', 'get'] : ['set']
    expect(names).toEqual(['set', 'set', 'set', ...read, ...read, 'info'])
    await close()
    await until('the client to close', () => claim(store).catch(({ message }) => /is closed/.test(message)))
  })

  test('a claim that is sent again after a reset is granted, unless it finds an entry', async ({
    onTestFinished,
  }) => {
    const { server, proxy, store, close } = await setUp()
    onTestFinished(close)
    proxy.lose('up')
    const neverArrived = claim(store, newKey(), Date.now() - 50_000)
    await new Promise(setImmediate)
    proxy.reset()
    expect(await neverArrived).toBe(true)

    await claim(store)
    proxy.lose('down')
    const key = newKey()
    const arrived = expect(claim(store, key)).rejects.toThrow(/replaced in mid-claim/)
    await until('the entry', async () => (await entries(server)).includes(`epop:${key}`))
    proxy.reset()
    await arrived
  })

  test('a frozen server misses the deadline, and one that restarts is fenced', async ({ onTestFinished }) => {
    const { server, client, store, close } = await setUp()
    onTestFinished(close)
    const replay = await spend(store)
    server.freeze()
    await expect(claim(redisReplayStore(client, { timeout: 50 }))).rejects.toThrow('within 50 ms')
    await Promise.all([expect(replay()).rejects.toThrow(FENCED), server.restart()])
  })

  test('with fence: false nothing but SET is sent', async () => {
    const server = await ownServer()
    const client = await ownClient(library, server)
    await server.command('CONFIG', 'RESETSTAT')
    const store = redisReplayStore(client, { ...patient, fence: false })
    await Promise.all([claim(store), claim(store)])
    await claim(store)
    // The others come from a client's handshake and from the test's own connections.
    expect((await commandsOf(server)).filter((name) => !/^(config|client|hello)/.test(name))).toEqual(['set'])
    expect(await server.command('DBSIZE')).toBe(3)
  })
})
