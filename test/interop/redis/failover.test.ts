import { Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { redisReplayStore } from '@epop/redis'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  claim,
  FENCED,
  newKey,
  patient,
  serving,
  slotOf,
  spend,
  versions,
} from '../../../packages/redis/test/setup.ts'
import { hasRedis, startCluster, startSentinel, until } from '../../support/redis.ts'

// Both ioredis versions go through each failover together, as two instances of an API would.
const each = (items, run) => Promise.all(items.map(run))

describe.skipIf(!hasRedis)('Sentinel', () => {
  test('after a failover earlier proofs are fenced and later ones served', async () => {
    const sentinel = await startSentinel()
    onTestFinished(sentinel.stop)
    const stores = versions.map(({ connectSentinel }) => redisReplayStore(connectSentinel(sentinel), patient))
    const replays = await each(stores, (store) => spend(store))
    const old = await sentinel.master()
    const promoted = await sentinel.failover()
    await old.kill()
    // Stands for writes that replication did not deliver.
    await promoted.command('FLUSHALL')
    await each(stores, serving)
    await each(replays, (replay) => expect(replay()).rejects.toThrow(FENCED))
  })

  test('service resumes while the old master stays frozen', { timeout: 60_000 }, async () => {
    const sentinel = await startSentinel(1500)
    onTestFinished(sentinel.stop)
    const stores = versions.map(({ connectSentinel }) => redisReplayStore(connectSentinel(sentinel)))
    await each(stores, serving)
    const replays = await each(stores, (store) => spend(store))
    await until('the sentinel to know the replica', async () =>
      String(await sentinel.command('SENTINEL', 'REPLICAS', sentinel.name)).includes('master-link-status,ok'),
    )
    ;(await sentinel.master()).freeze()
    await each(stores, serving)
    await each(replays, (replay) => expect(replay()).rejects.toThrow(FENCED))
  })
})

describe.skipIf(!hasRedis)('Cluster', () => {
  let cluster
  beforeAll(async () => {
    cluster = await startCluster(60_000)
  })
  afterAll(() => cluster.stop())

  function keyIn(shard) {
    for (;;) {
      const key = newKey()
      // Slot 0 is left to the test that moves it.
      const slot = slotOf(`epop:${key}`)
      if (slot > 0 && Math.floor(slot / 5462) === shard) return key
    }
  }
  const open = (options = {}) =>
    versions.map(({ connectCluster }) =>
      redisReplayStore(connectCluster(cluster), { ...patient, ...options }),
    )
  const servingShard = (store, shard) => until('the shard to serve', () => claim(store, keyIn(shard)))

  test.each(versions)(
    'ioredis $version: claims made together take one write for each master',
    async ({ connectCluster }) => {
      const options = {
        keyPrefix: 'app:',
        lazyConnect: true,
        enableOfflineQueue: false,
        enableAutoPipelining: true,
      }
      const client = connectCluster(cluster, { ...options, scaleReads: 'slave' })
      const store = redisReplayStore(client, patient)
      const keys = Array.from({ length: 200 }, newKey)
      await each(keys.slice(0, 100), (key) => claim(store, key))
      const write = vi.spyOn(Socket.prototype, 'write')
      onTestFinished(() => write.mockRestore())

      expect(await each(keys, (key) => claim(store, key))).toEqual(keys.map((_, i) => i >= 100))
      expect(write.mock.calls.filter(([data]) => String(data).includes('app:epop:'))).toHaveLength(3)
      expect(await connectCluster(cluster).get(`app:epop:${keys[0]}`)).toBe('1')
    },
  )

  test("wait asks the replica of the key's own shard", async () => {
    const stores = open({ wait: 1, timeout: 500 })
    await each(stores, (store) => servingShard(store, 0))
    cluster.servers[3].freeze()
    onTestFinished(cluster.servers[3].thaw)
    await each(stores, (store) => expect(claim(store, keyIn(0))).rejects.toThrow(/0 of 1|did not answer/))
    await each(stores, (store) => servingShard(store, 1))
  })

  test('a slot on the move is served through ASK, and then MOVED', async () => {
    const [from, to] = cluster.servers
    const [fromId, toId] = await each([from, to], (server) => server.command('CLUSTER', 'MYID'))
    expect(slotOf('{06S}')).toBe(0)
    const stores = open({ prefix: '{06S}' })
    const [a, b] = stores
    await each(stores, serving)
    await to.command('CLUSTER', 'SETSLOT', 0, 'IMPORTING', fromId)
    await from.command('CLUSTER', 'SETSLOT', 0, 'MIGRATING', toId)
    await each(stores, serving)
    const key = newKey()
    // A slot-map refresh in mid-move fences the slot again, so these are dated ahead.
    const later = Date.now() + 30_000
    expect([await claim(a, key, later), await claim(b, key, later)]).toEqual([true, false])

    const left = await from.command('CLUSTER', 'GETKEYSINSLOT', 0, 100)
    await from.command('MIGRATE', to.host, to.port, '', 0, 5000, 'KEYS', ...left)
    for (const server of [to, from]) await server.command('CLUSTER', 'SETSLOT', 0, 'NODE', toId)
    expect(await each(stores, (store) => claim(store, key, later))).toEqual([false, false])
  })

  test('a failover seen only as MOVED fences that shard alone', async () => {
    const stores = open()
    const lost = await each(stores, (store) => spend(store, keyIn(2)))
    const kept = await each(stores, (store) => spend(store, keyIn(1)))
    const old = await cluster.master(2)
    const promoted = await cluster.failover(2)
    await promoted.command('FLUSHALL')
    await until('the old master to step down', async () => (await old.command('ROLE'))[0] === 'slave')

    await each(lost, (replay) => expect(replay()).rejects.toThrow(FENCED))
    expect(await each(kept, (replay) => replay())).toEqual([false, false])
    await each(stores, (store) => servingShard(store, 2))
  })

  test('a killed master is replaced and fenced with no claim to prompt it', async () => {
    const options = { redisOptions: { connectionName: 'killed', enableReadyCheck: false } }
    const clients = versions.map(({ connectCluster }) => connectCluster(cluster, options))
    const stores = clients.map((client) => redisReplayStore(client, patient))
    const replays = await each(stores, (store) => spend(store, keyIn(1)))
    // Lets the refresh that the first claims asked for go by.
    await sleep(300)
    await (await cluster.master(1)).kill()
    const promoted = await cluster.failover(1)
    await promoted.command('FLUSHALL')

    await until('both stores to check the new master', async () => {
      const list = await promoted.command('CLIENT', 'LIST')
      return list.match(/name=killed .* cmd=(set|info)/g)?.length === 2
    })
    await sleep(100)
    expect(await each(stores, (store) => claim(store, keyIn(1)))).toEqual([true, true])
    await each(replays, (replay) => expect(replay()).rejects.toThrow(FENCED))
  })

  test('a frozen master stops its own shard only, until its replica takes over', async () => {
    const stores = open({ timeout: 200 })
    await each(stores, (store) => servingShard(store, 0))
    const frozen = await cluster.master(0)
    frozen.freeze()
    await each(stores, (store) => expect(claim(store, keyIn(0))).rejects.toThrow('did not answer'))
    await each(stores, (store) => servingShard(store, 2))
    await cluster.servers[3].command('CLUSTER', 'FAILOVER', 'TAKEOVER')
    await each(stores, (store) => servingShard(store, 0))
  })
})
