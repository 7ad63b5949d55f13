import { setTimeout as sleep } from 'node:timers/promises'
import { redisReplayStore } from '@epop/redis'
import { describe, expect, test } from 'vitest'
import { IOREDIS, LIBRARIES } from '../../../packages/redis/test/clients.ts'
import { ownProxy } from '../../../packages/redis/test/proxy.ts'
import {
  claim,
  FENCED,
  newKey,
  ownClient,
  ownServer,
  patient,
  serving,
  spend,
} from '../../../packages/redis/test/setup.ts'
import { hasRedis, until } from '../../support/redis.ts'

const each = (items, run) => Promise.all(items.map(run))
const synced = (replica) =>
  until('the sync', async () => (await replica.command('INFO')).includes('master_link_status:up'))

describe.skipIf(!hasRedis).each([{ fence: true }, { fence: false }])(
  'a client with no settings, and %j',
  (options) => {
    async function setUp() {
      const server = await ownServer()
      const proxy = await ownProxy(server)
      const stores = await each(LIBRARIES, async (library) =>
        redisReplayStore(await ownClient(library, proxy), options),
      )
      await each(stores, serving)
      return { server, proxy, stores }
    }

    test('resumes when the old master stays connected as a replica', async () => {
      const { server, proxy, stores } = await setUp()
      const promoted = await ownServer()
      const replays = await each(stores, (store) => spend(store))
      proxy.target = promoted
      await server.command('REPLICAOF', promoted.host, promoted.port)
      await each(stores, serving)
      if (options.fence) await each(replays, (replay) => expect(replay()).rejects.toThrow(FENCED))
    })

    test('resumes when an idle socket is dropped silently, with one claim to prompt it', async () => {
      const { proxy, stores } = await setUp()
      const replays = await each(stores, (store) => spend(store))
      proxy.lose('up', 'down')
      await each(stores, (store) => expect(claim(store)).rejects.toThrow('did not answer'))
      // The application's socket, the store's that was dropped, and the store's new one.
      await until('new sockets', () => proxy.sockets() === 3 * stores.length)
      await each(stores, serving)
      expect(await each(replays, (replay) => replay())).not.toContain(true)
      await sleep(3000)
      expect(proxy.sockets()).toBe(3 * stores.length)
    })

    test('resumes when its next socket is silent too', async () => {
      const { server, proxy, stores } = await setUp()
      const frozen = await ownServer()
      frozen.freeze()
      proxy.target = frozen
      proxy.reset()
      await until('new sockets', () => proxy.sockets() === 2 * stores.length)
      proxy.target = server
      await each(stores, serving)
      await sleep(3000)
      expect(proxy.sockets()).toBe(2 * stores.length)
    })
  },
)

test.skipIf(!hasRedis)(
  'an ioredis client that would not reconnect keeps its socket through a stall',
  async () => {
    const server = await ownServer()
    const store = redisReplayStore(await ownClient(IOREDIS, server, { retryStrategy: () => null }), {
      timeout: 200,
    })
    await serving(store)
    server.freeze()
    await expect(claim(store)).rejects.toThrow('did not answer')
    await sleep(2500)
    server.thaw()
    await sleep(200)
    await serving(store)
  },
)

describe.skipIf(!hasRedis)("ioredis 6's handoff", () => {
  async function handOff(from, to, client) {
    const address = `${to.host}:${to.port}`
    from.push(`>4\r\n$6\r\nMOVING\r\n:1\r\n:15\r\n$${address.length}\r\n${address}\r\n`)
    await until('the handoff', () => client.options.port === to.port)
  }

  test('to the same server refuses no claim', async () => {
    const server = await ownServer()
    const [from, to] = await Promise.all([ownProxy(server), ownProxy(server)])
    const client = await ownClient(IOREDIS, from)
    const store = redisReplayStore(client, patient)
    const issuedAt = Date.now()
    let isMoved = false
    const traffic = each([1, 2, 3, 4], async () => {
      do expect(await claim(store, newKey(), issuedAt)).toBe(true)
      while (!isMoved)
    })
    await handOff(from, to, client)
    isMoved = true
    await traffic
    expect(await claim(store, newKey(), issuedAt)).toBe(true)
  })

  test('to a replica that lagged is fenced', async () => {
    const [server, replica] = await Promise.all([ownServer(), ownServer()])
    const from = await ownProxy(server)
    const client = await ownClient(IOREDIS, from)
    const store = redisReplayStore(client, patient)
    await claim(store)
    await replica.command('REPLICAOF', server.host, server.port)
    await synced(replica)
    await replica.command('REPLICAOF', 'NO', 'ONE')
    const replay = await spend(store)
    await handOff(from, replica, client)
    await expect(replay()).rejects.toThrow(FENCED)
  })
})
