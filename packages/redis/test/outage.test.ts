import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { hasRedis, isRedis6, until } from '../../../test/support/redis.ts'
import { redisReplayStore } from '../src/index.ts'
import {
  claim,
  duplicatesOf,
  ENTRY,
  entries,
  nextEvent,
  ownServer,
  patient,
  serving,
  versions,
} from './setup.ts'

const hasty = { timeout: 100 }
const flood = (store, count) => Promise.allSettled(Array.from({ length: count }, () => claim(store)))
const fulfilled = (results) => results.filter((result) => result.status === 'fulfilled').length

describe.skipIf(!hasRedis).each(versions)('ioredis $version', ({ connect }) => {
  test('a dead server: claims throw, nothing is queued, and service resumes', async () => {
    const server = await ownServer()
    const client = connect(server, { maxRetriesPerRequest: null })
    const store = redisReplayStore(client, hasty)
    await serving(store)
    await Promise.all([nextEvent(client, 'close'), server.kill()])
    await expect(claim(store)).rejects.toThrow('did not answer within 100 ms')
    expect(client.offlineQueue.length).toBe(0)
    await server.restart()
    await serving(store)
  })

  test.each([{}, { commandTimeout: 50 }])(
    'a frozen server with %j: the backlog stops growing',
    async (options) => {
      const server = await ownServer()
      const client = connect(server, options)
      const duplicates = duplicatesOf(client)
      const store = redisReplayStore(client, hasty)
      await serving(store)
      server.freeze()
      expect(fulfilled(await flood(store, 100))).toBe(0)
      expect(fulfilled(await flood(store, 100))).toBe(0)
      await sleep(110)
      const queued = () => duplicates[0].commandQueue.length
      const backlog = queued()
      expect(fulfilled(await flood(store, 2000))).toBe(0)
      expect(queued()).toBeLessThanOrEqual(backlog)
      server.thaw()
      await serving(store)
    },
  )

  test('maxPending bounds what is written and what waits; the rest throws at once', async () => {
    const server = await ownServer()
    const client = connect(server)
    const duplicates = duplicatesOf(client)
    const store = redisReplayStore(client, { ...patient, maxPending: 10 })
    await claim(store)
    server.freeze()
    const admitted = flood(store, 20)
    await expect(claim(store)).rejects.toThrow('More than 10 claims')
    const written = duplicates[0].commandQueue.toArray().flatMap(({ command }) => command.args)
    expect(written.filter((argument) => ENTRY.test(argument))).toHaveLength(10)
    server.thaw()
    expect(fulfilled(await admitted)).toBe(20)
  })

  test('each claim has its own deadline', async () => {
    const server = await ownServer()
    const store = redisReplayStore(connect(server), hasty)
    await serving(store)
    server.freeze()
    const earlier = claim(store).catch(() => {})
    await sleep(50)
    const start = performance.now()
    await expect(claim(store)).rejects.toThrow('did not answer')
    await earlier
    expect(performance.now() - start).toBeGreaterThanOrEqual(100)
  })

  test('a reply that is read after the deadline, ahead of the timer, is no acceptance', async () => {
    const server = await ownServer()
    const client = connect(server)
    const duplicates = duplicatesOf(client)
    const store = redisReplayStore(client, hasty)
    await serving(store)
    // Blocks the event loop as the reply comes in.
    duplicates
      .at(-1)
      .stream.prependOnceListener('data', () =>
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150),
      )
    await expect(claim(store)).rejects.toThrow('did not answer')
  })

  test('a claim that expired while it waited is never sent', async () => {
    const server = await ownServer()
    const client = connect(server)
    server.freeze()
    await expect(claim(redisReplayStore(client, { timeout: 1 }))).rejects.toThrow('did not answer')
    server.thaw()
    await claim(redisReplayStore(client, patient))
    await sleep(50)
    expect(await entries(server)).toHaveLength(1)
  })

  test('a full server throws until it has room', async () => {
    const server = await ownServer(['--maxmemory', '1'])
    const store = redisReplayStore(connect(server), patient)
    await expect(claim(store)).rejects.toThrow(/^OOM/)
    await server.command('CONFIG', 'SET', 'maxmemory', 0)
    expect(await claim(store)).toBe(true)
  })

  test('a read-only server throws until it is promoted', async () => {
    const [master, replica] = await Promise.all([ownServer(), ownServer()])
    await replica.command('REPLICAOF', master.host, master.port)
    const store = redisReplayStore(connect(replica), patient)
    await expect(claim(store)).rejects.toThrow(/^READONLY|^LOADING/)
    await replica.command('REPLICAOF', 'NO', 'ONE')
    await serving(store)
  })

  // Redis 6 cannot be told to answer while it loads so little.
  test.skipIf(isRedis6)('a loading server throws, with or without the ready check', async () => {
    const slowLoad = ['--key-load-delay', '5000', '--loading-process-events-interval-bytes', '1024']
    const server = await ownServer([...slowLoad, '--rdbcompression', 'no'])
    const filler = Array.from({ length: 5000 }, (_, i) => [`k${i}`, 'x'.repeat(500)])
    await server.command('MSET', ...filler.flat())
    await server.command('SAVE')
    await server.kill()
    // It is stopped long before it has loaded.
    server.restart().catch(() => {})
    await until('loading', async () => (await server.command('INFO')).includes('\nloading:1'))

    for (const enableReadyCheck of [true, false]) {
      const store = redisReplayStore(connect(server, { enableReadyCheck }), patient)
      await expect(claim(store)).rejects.toThrow(/^LOADING/)
    }
  })

  test('a timeout says why the connection is down', async () => {
    const server = await ownServer(['--requirepass', 'secret'])
    const store = redisReplayStore(connect(server, { password: 'wrong' }), hasty)
    await until('the reason', () => claim(store).catch(({ message }) => /100 ms \(WRONGPASS/.test(message)))
  })

  test('a closed client throws at once', async () => {
    const client = connect(await ownServer())
    const store = redisReplayStore(client, patient)
    await claim(store)
    await Promise.all([nextEvent(client, 'end'), client.quit()])
    await expect(claim(store)).rejects.toThrow('client is closed')
  })
})
