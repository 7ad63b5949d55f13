import { redisReplayStore } from '@epop/redis'
import { describe, expect, onTestFinished, test } from 'vitest'
import { IOREDIS, LIBRARIES, NODE_REDIS } from '../../../packages/redis/test/clients.ts'
import { ownProxy } from '../../../packages/redis/test/proxy.ts'
import { hasRelease, releasedStore } from '../../../packages/redis/test/released.ts'
import { claim, FENCED, newKey, ownClient, patient, spend } from '../../../packages/redis/test/setup.ts'
import { hasRedis, startCluster, startRedis, startSentinel, until } from '../../support/redis.ts'

// All clients go through each fault together, as instances of one API would.
const each = (items, run) => Promise.all(items.map(run))
const many = (store, keys, issuedAt = Date.now()) => each(keys, (key) => claim(store, key, issuedAt))
const newKeys = () => Array.from({ length: 40 }, newKey)
const allServing = (stores) =>
  each(stores, (store, index) =>
    until(`${LIBRARIES[index].name} to serve`, () => many(store, newKeys()).then(Boolean)),
  )

async function setUp(start, options = {}) {
  const redis = await start()
  onTestFinished(redis.stop)
  const stores = await each(LIBRARIES, async (library) =>
    redisReplayStore(await ownClient(library, redis), options),
  )
  await allServing(stores)
  return { redis, stores }
}

/** Spends a proof on every shard, and gives a function that counts how its replays end. */
async function spendMany(store) {
  let replays
  await until('proofs to be spent', async () => {
    replays = await each(newKeys(), (key) => spend(store, key))
    return true
  })
  const outcome = (replay) =>
    replay().then(String, (error) => (FENCED.test(error.message) ? 'fenced' : undefined))
  return async () => {
    let outcomes
    await until('verdicts', async () => {
      outcomes = await each(replays, outcome)
      return outcomes.includes('true') || !outcomes.includes(undefined)
    })
    return [...new Set(outcomes)].sort()
  }
}

const TOPOLOGIES = [
  { name: 'standalone', start: startRedis, lost: ['fenced'] },
  { name: 'Sentinel', start: () => startSentinel(2000), lost: ['fenced'] },
  // Only the shard concerned is fenced.
  { name: 'Cluster', start: () => startCluster(60_000), lost: ['false', 'fenced'] },
]

describe.skipIf(!hasRedis).each(TOPOLOGIES)('$name', { timeout: 90_000 }, ({ start, lost }) => {
  const masterOf = (redis) => redis.master?.() ?? redis
  const allLost = LIBRARIES.map(() => lost)

  test.skipIf(!hasRelease)('all clients and both released stores refuse one another’s replays', async () => {
    const { redis, stores } = await setUp(start, patient)
    const all = [...stores]
    for (const [release, library] of [
      ['0.1', IOREDIS],
      ['0.2', IOREDIS],
      ['0.2', NODE_REDIS],
    ]) {
      all.push((await releasedStore(release))(await ownClient(library, redis), patient))
    }
    for (const first of all) {
      const keys = newKeys()
      expect(await many(first, keys, Date.now() - 50_000)).not.toContain(false)
      expect((await each(all, (store) => many(store, keys))).flat()).not.toContain(true)
    }
  })

  test('the released ACL and a keyPrefix serve both libraries, and a flush shows', async () => {
    const redis = await start()
    onTestFinished(redis.stop)
    const acl = '~app:epop:* +set +info +wait +asking +hello +client +cluster +readonly'.split(' ')
    await each(redis.servers ?? [redis], (server) =>
      server.command('ACL', 'SETUSER', 'api', 'on', '>pw', ...acl),
    )
    const login = { username: 'api', password: 'pw' }
    const settings = {
      ...login,
      keyPrefix: 'app:',
      redisOptions: login,
      defaults: login,
      nodeClientOptions: login,
    }
    const options = { ...patient, wait: redis.servers ? 1 : 0 }
    const [a, b] = await each([IOREDIS, NODE_REDIS], async (library) =>
      redisReplayStore(await ownClient(library, redis, settings), options),
    )
    const keys = newKeys()
    expect(await many(a, keys)).not.toContain(false)
    expect(await many(b, keys)).not.toContain(true)
    const replays = await each([a, b], spendMany)
    await (await masterOf(redis)).command('FLUSHALL')
    expect(await each(replays, (replay) => replay())).toEqual([lost, lost])
  })

  test('a flush is fenced at the next claim, for a later process too', async () => {
    const { redis, stores } = await setUp(start, patient)
    const replays = await each(stores, spendMany)
    const issuedAt = Date.now()
    await (await masterOf(redis)).command('FLUSHALL')
    expect(await each(replays, (replay) => replay())).toEqual(allLost)
    const later = redisReplayStore(await ownClient(NODE_REDIS, redis), patient)
    await expect(many(later, newKeys(), issuedAt)).rejects.toThrow(FENCED)
  })

  test('closed sockets raise no fence', async () => {
    const { redis, stores } = await setUp(start)
    const replays = await each(stores, spendMany)
    await (await masterOf(redis)).command('CLIENT', 'KILL', 'TYPE', 'normal')
    await allServing(stores)
    expect(await each(replays, (replay) => replay())).toEqual(LIBRARIES.map(() => ['false']))
  })

  test.skipIf(start === startRedis).each(['alive', 'killed', 'frozen'])(
    'a failover with the old master %s is fenced, and service resumes',
    async (state) => {
      const { redis, stores } = await setUp(start, { wait: 0 })
      const replays = await each(stores, spendMany)
      const old = await redis.master()
      if (redis.sentinels) {
        const replicas = () => redis.command('SENTINEL', 'REPLICAS', redis.name)
        await until('a known replica', async () => String(await replicas()).includes('master-link-status,ok'))
      }
      if (state === 'killed') await old.kill()
      if (state === 'frozen') old.freeze()
      if (redis.nodes) await redis.servers[3].command('CLUSTER', 'FAILOVER', 'TAKEOVER')
      else await redis.failover()
      if (state === 'alive') await until('a demotion', async () => (await old.command('ROLE'))[0] === 'slave')
      await allServing(stores)
      expect(await each(replays, (replay) => replay())).toEqual(allLost)
    },
  )
})

test.skipIf(!hasRedis)('on Cluster all clients follow a slot that moves', { timeout: 90_000 }, async () => {
  const { redis, stores } = await setUp(() => startCluster(60_000), patient)
  const [from, to] = redis.servers
  const [fromId, toId] = await each([from, to], (server) => server.command('CLUSTER', 'MYID'))
  // The tag puts these keys in slot 0.
  const inSlot = () => `{06S}${newKey()}`
  const [early, late, issuedAt] = [inSlot(), inSlot(), Date.now()]
  const later = issuedAt + 30_000
  expect(await claim(stores[0], early)).toBe(true)

  await to.command('CLUSTER', 'SETSLOT', 0, 'IMPORTING', fromId)
  await from.command('CLUSTER', 'SETSLOT', 0, 'MIGRATING', toId)
  expect((await each(stores, (store) => claim(store, late, issuedAt))).filter(Boolean)).toEqual([true])
  expect(await each(stores, (store) => claim(store, early, issuedAt))).not.toContain(true)

  const left = await from.command('CLUSTER', 'GETKEYSINSLOT', 0, 100)
  await from.command('MIGRATE', to.host, to.port, '', 0, 5000, 'KEYS', ...left)
  for (const server of redis.servers.slice(0, 3).reverse())
    await server.command('CLUSTER', 'SETSLOT', 0, 'NODE', toId)
  expect(await each(stores, (store) => claim(store, early, later))).not.toContain(true)
  await each(stores, (store) => expect(claim(store, inSlot(), issuedAt)).rejects.toThrow(FENCED))
  expect(
    (
      await each(stores, (store) =>
        many(
          store,
          ['a', 'b'].map((tag) => `{${tag}}${newKey()}`),
          issuedAt,
        ),
      )
    ).flat(),
  ).not.toContain(false)
})

test.skipIf(!hasRedis)(
  'on Cluster an ASK from a master that cannot vouch is not followed',
  { timeout: 90_000 },
  async () => {
    const { redis, stores } = await setUp(() => startCluster(60_000), patient)
    const [from, to] = redis.servers
    const [fromId, toId] = await each([from, to], (server) => server.command('CLUSTER', 'MYID'))
    const inSlot = () => `{06S}${newKey()}`
    await each(stores, (store) => claim(store, inSlot()))
    const [key, issuedAt] = [inSlot(), Date.now()]
    expect(await claim(stores[0], key, issuedAt)).toBe(true)

    await to.command('CLUSTER', 'SETSLOT', 0, 'IMPORTING', fromId)
    await from.command('CLUSTER', 'SETSLOT', 0, 'MIGRATING', toId)
    await from.command('FLUSHALL')
    await each(stores, (store) => expect(claim(store, key, issuedAt)).rejects.toThrow(FENCED))

    const [marker] = await from.command('KEYS', 'epop:fence:*')
    await from.command('DEL', marker)
    await from.command('RPUSH', marker, 'x')
    await each(stores, (store) =>
      expect(claim(store, inSlot(), issuedAt + 30_000)).rejects.toThrow(/NOMARKER/),
    )
  },
)

test.skipIf(!hasRedis)("on Cluster node-redis's nodeAddressMap and minimizeConnections apply", async () => {
  const redis = await startCluster(60_000)
  onTestFinished(redis.stop)
  const mapped = new Set()
  const onRequest = (text) => {
    for (const [key] of text.matchAll(/epop:[\w-]{43}/g)) mapped.add(key)
    return text
  }
  const nodeAddressMap = Object.fromEntries(
    await each(redis.servers, async (server) => {
      const { host, port } = await ownProxy(server, { onRequest })
      return [`${server.host}:${server.port}`, { host, port }]
    }),
  )
  const client = await ownClient(NODE_REDIS, redis, { nodeAddressMap, minimizeConnections: true })
  expect(await many(redisReplayStore(client, patient), newKeys())).not.toContain(false)
  expect(mapped.size).toBe(40)
})
