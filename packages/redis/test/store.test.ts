import { setTimeout as sleep } from 'node:timers/promises'
import Redis4 from 'ioredis4'
import { createClientPool } from 'redis'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { hasRedis, startRedis, until } from '../../../test/support/redis.ts'
import { redisReplayStore } from '../src/index.ts'
import { claim, duplicatesOf, newKey, ownServer, patient, serving, versions } from './setup.ts'

describe('options', () => {
  test.each([
    [{ prefx: 'a' }, 'prefx'],
    [{ prefix: 1 }, 'prefix'],
    [{ timeout: 0 }, 'timeout'],
    [{ timeout: '1000' }, 'timeout'],
    [{ timeout: 2 ** 31 }, 'timeout'],
    [{ fence: 'false' }, 'fence'],
    [{ fence: 'Strict' }, 'fence'],
    [{ wait: -1 }, 'wait'],
    [{ wait: true }, 'wait'],
    [{ maxPending: 0.5 }, 'maxPending'],
    [null, 'options'],
  ])('%j is a TypeError that names %s', (options, name) => {
    const build = () => redisReplayStore(versions[0].connect({}, { lazyConnect: true }), options)
    expect(build).toThrow(TypeError)
    expect(build).toThrow(name)
  })

  test.each([undefined, 'redis://localhost', { sendCommand() {} }])('%j is not a client', (client) => {
    expect(() => redisReplayStore(client)).toThrow(/"client" must be an ioredis/)
  })

  test('ioredis 4 is refused by name', () => {
    const lazy = { lazyConnect: true }
    for (const client of [new Redis4(lazy), new Redis4.Cluster([], lazy)]) {
      expect(() => redisReplayStore(client)).toThrow(/ioredis is too old; it needs version 5 or 6/)
      client.disconnect()
    }
  })

  test("node-redis's pool is refused, since WAIT and the fence need one connection", () => {
    expect(() => redisReplayStore(createClientPool())).toThrow(
      /createClient, createSentinel or createCluster/,
    )
  })

  test('a Cluster with two different key prefixes is refused', () => {
    const options = { lazyConnect: true, keyPrefix: 'a:', redisOptions: { keyPrefix: 'b:' } }
    expect(() => redisReplayStore(versions[0].connectCluster({ nodes: [] }, options))).toThrow('"keyPrefix"')
  })
})

describe.skipIf(!hasRedis).each(versions)('ioredis $version', ({ connect }) => {
  let server
  beforeAll(async () => {
    server = await startRedis()
  })
  afterAll(() => server.stop())

  test('the stored format is SET epop:<key> 1 NX PX <ttl>, which later releases must keep', async () => {
    const own = await ownServer(['--slowlog-log-slower-than', '0'])
    const key = newKey()
    expect(await redisReplayStore(connect(own), patient).claim(key, 120_000, Date.now())).toBe(true)

    const commands = (await own.command('SLOWLOG', 'GET', 100)).map((entry) => entry[3])
    expect(commands.filter((args) => args[1]?.includes(key))).toEqual([
      ['set', `epop:${key}`, '1', 'NX', 'PX', '120000'],
    ])
    expect((await own.command('KEYS', '*')).sort()).toEqual(
      [`epop:${key}`, 'epop:fence', 'epop:fence:generation'].sort(),
    )
    expect(await own.command('GET', 'epop:fence')).toMatch(/^[\w-]+,\d{13},new,[\da-f]{40}\/,[\w-]+$/)
  })

  test("prefix follows the client's keyPrefix, in the client's database", async () => {
    const key = newKey()
    await claim(
      redisReplayStore(connect(server, { keyPrefix: 'é:', db: 3 }), { ...patient, prefix: 'p:' }),
      key,
    )
    expect(await connect(server, { db: 3 }).get(`é:p:${key}`)).toBe('1')
  })

  test.each([
    {},
    { lazyConnect: true },
    { enableOfflineQueue: false },
    { lazyConnect: true, enableOfflineQueue: false },
    { enableAutoPipelining: true },
    { enableReadyCheck: false, stringNumbers: true },
    { protocol: 2 },
    { replyMapping: 'resp3' },
  ])(
    'with %j the first claim waits for the connection, and the client is left as it was',
    async (options) => {
      const client = connect(server, options)
      const before = { ...client.options }
      const store = redisReplayStore(client, patient)
      const key = newKey()
      expect(await Promise.all([claim(store, key), claim(store, key)])).toEqual([true, false])
      expect(client.options).toEqual(before)
      await until('the client to answer', async () => (await client.ping()) === 'PONG')
    },
  )

  test('a lazy client stays idle until the first claim', async () => {
    const client = connect(server, { lazyConnect: true })
    const duplicates = duplicatesOf(client)
    redisReplayStore(client)
    await sleep(10)
    expect([client.status, duplicates]).toEqual(['wait', []])
  })

  test('the claims of one event loop iteration go in one write', async () => {
    const client = connect(server)
    const duplicates = duplicatesOf(client)
    const store = redisReplayStore(client, patient)
    const spent = newKey()
    await claim(store)
    await claim(store, spent)
    const write = vi.spyOn(duplicates[0].stream, 'write')

    const keys = [newKey(), spent, newKey()]
    const verdicts = keys.map((key) => new Promise((done) => setImmediate(() => done(claim(store, key)))))
    expect(await Promise.all(verdicts)).toEqual([true, false, true])
    expect(write).toHaveBeenCalledOnce()
  })

  test('an error for one claim leaves the rest of its batch alone', async () => {
    const store = redisReplayStore(connect(server), patient)
    const results = await Promise.allSettled([
      claim(store),
      store.claim(newKey(), 0, Date.now()),
      claim(store),
    ])
    expect(results.map((result) => result.value ?? result.status)).toEqual([true, 'rejected', true])
  })

  test.each([true, false])(
    'the application’s open transaction does not affect a claim, with fence: %s',
    async (fence) => {
      const client = connect(server)
      const store = redisReplayStore(client, { ...patient, fence })
      await claim(store)
      await client.multi({ pipeline: false })
      expect(await claim(store)).toBe(true)
      expect(await client.exec()).toEqual([])
    },
  )

  test('many stores on one client add one listener', () => {
    const client = connect(server, { lazyConnect: true })
    for (let i = 0; i < 20; i++) redisReplayStore(client, { prefix: `${i}:` })
    expect(client.listenerCount('ready')).toBe(1)
  })

  test.each([
    ['noeviction', 0],
    ['volatile-ttl', 1],
    ['allkeys-lru', 1],
  ])('maxmemory-policy %s gives %i warning, across a restart', async (policy, count) => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const own = await ownServer(['--maxmemory-policy', policy, '--rename-command', 'CONFIG', ''])
    const store = redisReplayStore(connect(own), patient)
    await claim(store)
    await own.restart()
    await serving(store)
    const warning = [expect.stringContaining(policy), { code: 'EPOP_REDIS_EVICTION' }]
    expect(warn.mock.calls).toEqual(Array(count).fill(warning))
  })

  test('with wait, a claim counts only once a replica has it', async () => {
    const [master, replica] = await Promise.all([ownServer(), ownServer()])
    const store = redisReplayStore(connect(master, { stringNumbers: true }), { wait: 1, timeout: 600 })
    await expect(claim(store)).rejects.toThrow(/0 of 1 Redis replicas|did not answer/)

    await replica.command('REPLICAOF', master.host, master.port)
    await serving(store)
    await master.command('CONFIG', 'RESETSTAT')
    const confirming = redisReplayStore(connect(master), { ...patient, wait: 1 })
    const keys = Array.from({ length: 50 }, newKey)
    expect(await Promise.all(keys.map((key) => claim(confirming, key)))).not.toContain(false)
    expect(await replica.command('EXISTS', ...keys.map((key) => `epop:${key}`))).toBe(50)
    expect(await master.command('INFO', 'commandstats')).toMatch(/cmdstat_wait:calls=[1-9],/)

    replica.freeze()
    await until('WAIT to fall short', () => claim(store).then(never, (error) => /0 of 1/.test(error.message)))
    expect(await claim(confirming, keys[0])).toBe(false)
  })
})

const never = () => false
