import { setTimeout as sleep } from 'node:timers/promises'
import { ReplayFenceError } from '@epop/core'
import { describe, expect, test } from 'vitest'
import { hasRedis, isRedis6, until } from '../../../test/support/redis.ts'
import { redisReplayStore } from '../src/index.ts'
import { IOREDIS, NODE_REDIS } from './clients.ts'
import { ownProxy } from './proxy.ts'
import { claim, newKey, ownClient, ownServer, patient, serving, spend } from './setup.ts'

const fenced = (verdict) => expect(verdict).rejects.toThrow(ReplayFenceError)
const longAgo = () => Date.now() - 50_000
const since = async (server) => Number((await server.command('GET', 'epop:fence')).split(',')[1])

// The ACL that release 0.1.0 documented, and what the clients need to connect.
const ACL = '~epop:* +set +info +wait +asking +hello +client +select'.split(' ')
const withAcl = ['--user', 'api', 'on', '>secret', ...ACL]
const asApi = { username: 'api', password: 'secret' }
/** Before Redis 7, SET with both NX and GET is a syntax error. */
const redis6 = { onRequest: (text) => text.replaceAll('NX\r\n$3\r\nGET', 'NX\r\n$3\r\nBAD') }
const nameless = { onReply: (text) => text.replaceAll('run_id:', 'xxx_id:') }

describe.skipIf(!hasRedis).each([
  { name: 'ioredis', library: IOREDIS },
  { name: 'node-redis', library: NODE_REDIS },
  { name: 'ioredis, with no GET in the ACL', library: IOREDIS, login: asApi },
  { name: 'node-redis, on a server before 7', library: NODE_REDIS, network: redis6 },
  { name: 'ioredis, with no GET on a server before 7', library: IOREDIS, login: asApi, network: redis6 },
  { name: 'ioredis, on a server with no run_id', library: IOREDIS, network: nameless },
])('$name', ({ library, login, network }) => {
  const cannotRead = login && (isRedis6 || network === redis6)

  /** Each call of `start` stands for a process. */
  async function setUp() {
    const server = await ownServer(withAcl)
    const proxy = await ownProxy(server, network)
    async function start(options = {}) {
      const client = await ownClient(library, proxy, login)
      return Object.assign(redisReplayStore(client, { ...patient, ...options }), { client })
    }
    return { server, proxy, start }
  }

  test('a flush is noticed at the very next claim, and a later process learns of it', async () => {
    const { server, start } = await setUp()
    const [a, b] = await Promise.all([start(), start()])
    expect(await Promise.all([a, b].map((store) => claim(store, newKey(), longAgo())))).toEqual([true, true])
    const replay = await spend(a)
    await server.command('FLUSHALL')
    await fenced(replay())
    await fenced(claim(await start(), newKey(), longAgo()))
    if (cannotRead) return fenced(claim(b, newKey(), longAgo()))

    // A process that comes late to the same data loss does not raise the fence again.
    const raisedAt = await since(server)
    await sleep(5)
    await fenced(claim(b, newKey(), raisedAt))
    expect(await claim(b, newKey(), raisedAt + 1)).toBe(true)
  })

  test('a flush is noticed by an idle process, though another has seen it first', async () => {
    const { server, start } = await setUp()
    const [a, idle] = await Promise.all([start(), start()])
    await claim(idle)
    const [key, issuedAt] = [newKey(), Date.now()]
    expect(await claim(a, key, issuedAt)).toBe(true)
    await server.command('FLUSHALL')
    await serving(a)
    await fenced(claim(idle, key, issuedAt))
    await serving(idle)
  })

  test('two stores on one client raise no fence for each other, before a flush or after', async () => {
    const { server, proxy } = await setUp()
    const client = await ownClient(library, proxy, login)
    const [a, b] = [redisReplayStore(client, patient), redisReplayStore(client, patient)]
    for (const store of [a, b, a, b]) expect(await claim(store, newKey(), longAgo())).toBe(true)
    await server.command('FLUSHALL')
    await fenced(claim(a, newKey(), longAgo()))
    await sleep(5)
    const issuedAt = Date.now()
    await sleep(5)
    for (const store of [b, a, b, a]) expect(await claim(store, newKey(), issuedAt)).toBe(true)
  })

  test('many first claims at once raise no fence', async () => {
    const store = await (await setUp()).start()
    const verdicts = []
    for (let round = 0; round < 50; round++) {
      verdicts.push(claim(store, newKey(), longAgo()))
      await new Promise(setImmediate)
    }
    expect(await Promise.all(verdicts)).not.toContain(false)
  })

  test('a flush is noticed though a new process has taken it for a first use', async () => {
    const { server, start } = await setUp()
    const replay = await spend(await start())
    await server.command('FLUSHALL')
    const newcomer = await start()
    expect(await claim(newcomer, newKey(), longAgo())).toBe(true)
    await fenced(replay())
    await fenced(claim(newcomer, newKey(), longAgo()))
  })

  test('a later SELECT on the client does not move the store', async () => {
    const store = await (await setUp()).start()
    const replay = await spend(store)
    await store.client.select(1)
    expect(await replay()).toBe(false)
  })

  test('a reconnect raises no fence, but a restart from an old copy does', async () => {
    const { server, proxy, start } = await setUp()
    const store = await start()
    await claim(store)
    await server.command('SAVE')
    const replay = await spend(store)
    proxy.reset()
    expect(await claim(store, newKey(), longAgo())).toBe(true)
    expect(await replay()).toBe(false)
    await server.restart()
    await fenced(replay())
  })

  test("'strict' covers a clock that runs ahead, a first use, and a flush that nobody saw", async () => {
    const { server, start } = await setUp()
    const skew = 30_000
    const store = await start({ fence: 'strict' })
    await fenced(store.claim(newKey(), 60_000, Date.now(), skew))
    const firstUse = await since(server)
    await fenced(store.claim(newKey(), 60_000, firstUse + 2 * skew, skew))
    await sleep(5)
    const ahead = [newKey(), 60_000, Date.now() + 2 * skew, skew]
    expect(await store.claim(...ahead)).toBe(true)

    await server.command('FLUSHALL')
    await fenced((await start({ fence: 'strict' })).claim(...ahead))
    await fenced(store.claim(...ahead))
    await fenced(store.claim(...ahead.slice(0, 3)))
    await until('service', () => store.claim(newKey(), 60_000, Date.now(), 50))
  })
})

describe.skipIf(!hasRedis)('the marker', () => {
  async function start(target, login = {}) {
    return redisReplayStore(await ownClient(IOREDIS, target, login), patient)
  }

  test('tells a process that starts after a restart with persistence', async () => {
    const server = await ownServer()
    const { client, close } = await IOREDIS.open(server)
    await claim(redisReplayStore(client, patient))
    await close()
    await server.command('SAVE')
    await server.restart()
    await fenced(claim(await start(server), newKey(), longAgo()))
  })

  test('shows a flush even where it cannot be read', async () => {
    const server = await ownServer(withAcl)
    const store = await start(await ownProxy(server, redis6), asApi)
    const replay = await spend(store)
    expect(await replay()).toBe(false)
    await server.command('FLUSHALL')
    await fenced(replay())
    await serving(store)
  })

  test('tells a process that can read it of a flush seen by one that cannot', async () => {
    const server = await ownServer(withAcl)
    const blind = await start(await ownProxy(server, redis6), asApi)
    const [key, issuedAt] = [newKey(), Date.now()]
    expect(await claim(blind, key, issuedAt)).toBe(true)
    await server.command('FLUSHALL')
    await serving(blind)
    const newcomer = await start(server)
    await fenced(claim(newcomer, key, issuedAt))
    await serving(newcomer)
  })

  test('reports data loss again where it cannot be read, if the first try fails', async () => {
    const server = await ownServer(withAcl)
    let hasFailed = false
    function onRequest(text) {
      if (hasFailed || !text.includes('PX\r\n$6\r\n600000')) return redis6.onRequest(text)
      hasFailed = true
      return text.replaceAll('$3\r\nset\r\n', '$3\r\nbad\r\n')
    }
    const proxy = await ownProxy(server, { onRequest })
    const store = await start(proxy, asApi)
    await claim(store)
    await server.command('FLUSHALL')
    await until('the report', async () => {
      await serving(store)
      return (await server.command('EXISTS', 'epop:fence:{epop:fence}:lost')) === 1
    })
    expect(hasFailed).toBe(true)
    await fenced(claim(await start(proxy, asApi), newKey(), longAgo()))
  })

  test('adds only keys that expire where it cannot be read, and an old report is not renewed', async () => {
    const server = await ownServer(withAcl)
    const proxy = await ownProxy(server, redis6)
    const store = await start(proxy, asApi)
    await claim(store)
    await server.command('FLUSHALL')
    await serving(store)
    const keys = await server.command('KEYS', 'epop:fence:*')
    expect(keys).toHaveLength(2)
    for (const key of keys) expect(await server.command('PTTL', key)).toBeGreaterThan(500_000)

    const report = 'epop:fence:{epop:fence}:lost'
    await server.command('PEXPIRE', report, 50_000)
    await fenced(claim(await start(proxy, asApi), newKey(), longAgo()))
    expect(await server.command('PTTL', report)).toBeLessThanOrEqual(50_000)

    // A process reports data loss that it sees itself, even if an older report is still there.
    await server.command('DEL', ...keys.filter((key) => key !== report))
    await serving(store)
    expect(await server.command('PTTL', report)).toBeGreaterThan(500_000)
  })

  // Redis 6 refuses the first read, so there the store knows no marker yet and this is a first use.
  test.skipIf(isRedis6)("shows a flush that the store's own first write to it would cover up", async () => {
    const server = await ownServer(withAcl)
    // From the first read of the marker on, replies are kept back, so that it is written only after the flush.
    let keptBack: string | undefined
    let isReleased = false
    const onRequest = (text) => {
      if (!isReleased && text.includes('epop:fence')) keptBack ??= ''
      return text
    }
    const onReply = (text) => {
      if (keptBack === undefined) return text
      keptBack += text
      return ''
    }
    const proxy = await ownProxy(server, { onRequest, onReply })
    const store = await start(proxy, asApi)
    const [key, issuedAt] = [newKey(), longAgo()]
    const first = claim(store, key, issuedAt)
    await until('the entry', async () => (await server.command('EXISTS', `epop:${key}`)) === 1)
    await server.command('FLUSHALL')
    const replay = claim(store, key, issuedAt)
    await until('the second entry', async () => (await server.command('EXISTS', `epop:${key}`)) === 1)
    await sleep(50)
    proxy.pushToLast(keptBack)
    keptBack = undefined
    isReleased = true
    await Promise.all([first.catch(() => {}), fenced(replay)])
  })

  test('needs no command beyond the documented ACL', async () => {
    const server = await ownServer([...withAcl, '+get'])
    const store = await start(server, asApi)
    expect([await claim(store), await claim(store)]).toEqual([true, true])
    expect(await server.command('ACL', 'LOG')).toEqual([])
  })

  test('is shared by stores that are built again and again', async () => {
    const server = await ownServer()
    const client = await ownClient(IOREDIS, server)
    await claim(redisReplayStore(client, patient))
    await server.command('FLUSHALL')
    await fenced(claim(redisReplayStore(client, patient), newKey(), longAgo()))
  })

  test.each(['not a marker', `x,${Date.now() + 86_400_000},lost,`])(
    '%j fences, but only until now',
    async (text) => {
      const server = await ownServer()
      await server.command('SET', 'epop:fence', text)
      const store = await start(server)
      await fenced(claim(store, newKey(), longAgo()))
      await serving(store)
    },
  )

  test('that cannot be had gives no verdict', async () => {
    const server = await ownServer()
    await server.command('RPUSH', 'epop:fence', 'x')
    await expect(claim(await start(server))).rejects.toThrow(/WRONGTYPE/)
  })

  test.each([
    ['INFO', {}, /^\*\d\r\n\$4\r\ninfo\r\n/],
    ['the write before GET', {}, /^\*4\r\n.*epop:fence\r\n/s],
    ["the write of a process's own key", asApi, /\{epop:fence\}:(?!lost)/],
    ['the test for a report of data loss', asApi, /\{epop:fence\}:lost/],
  ])('gives no verdict when %s fails', async (_name, login, pattern) => {
    const failing = '*3\r\n$7\r\nevalsha\r\n$1\r\nx\r\n$1\r\n0\r\n'
    let isBroken = false
    const onRequest = (text) =>
      redis6
        .onRequest(text)
        .split(/(?=\*\d+\r\n)/)
        .map((command) => (isBroken && pattern.test(command) ? failing : command))
        .join('')
    const store = await start(await ownProxy(await ownServer(withAcl), { onRequest }), login)
    expect(await claim(store)).toBe(true)
    isBroken = true
    await until('a refusal', () =>
      claim(store).then(
        () => false,
        (error) => /^NOMARKER/.test(error.message),
      ),
    )
  })

  test('is not brought back by a write that a flush has overtaken', async () => {
    const server = await ownServer()
    let keptBack: string | undefined
    function onRequest(text) {
      if (keptBack !== undefined || !text.includes('/')) return text
      keptBack = text
      return ''
    }
    await start(await ownProxy(server, { onRequest }))
    await until('the write', () => keptBack !== undefined)
    await server.command('FLUSHALL')
    const write = keptBack.split('\r\n').filter((line) => /^[^*$]/.test(line))
    expect(write.slice(0, 2)).toEqual(['set', 'epop:fence'])
    await server.command(...write)
    expect(await server.command('EXISTS', 'epop:fence')).toBe(0)
  })

  test('is not believed when a write from before a flush has replaced it', async () => {
    const server = await ownServer()
    const [idle, busy] = [await start(server), await start(server)]
    for (const store of [idle, busy]) await serving(store)
    const delayed = await server.command('GET', 'epop:fence')
    const [key, issuedAt] = [newKey(), Date.now()]
    await spend(busy, key)
    await server.command('FLUSHALL')
    await serving(busy)
    await server.command('SET', 'epop:fence', delayed, 'XX')
    await fenced(claim(idle, key, issuedAt))
    await serving(idle)
  })

  test('stays put when master_replid2 goes back to zeros', async () => {
    const [old, server] = await Promise.all([ownServer(), ownServer()])
    await server.command('REPLICAOF', old.host, old.port)
    await until('the sync', async () => (await server.command('INFO')).includes('master_link_status:up'))
    await server.command('REPLICAOF', 'NO', 'ONE')
    const store = await start(server)
    const replay = await spend(store)
    expect(await server.command('INFO')).not.toMatch(/master_replid2:0{40}/)
    await server.command('CONFIG', 'SET', 'repl-backlog-ttl', 1)
    await until('the zeros', async () => /master_replid2:0{40}/.test(await server.command('INFO')))
    expect(await replay()).toBe(false)
    expect(await claim(await start(server), newKey(), longAgo())).toBe(true)
  })

  test('does not vouch for another server that took over behind an open socket', async () => {
    const [server, other] = await Promise.all([ownServer(), ownServer()])
    const store = await start(server)
    await claim(store)
    // The other server has the marker but not the entry, as a replica that lags would.
    await other.command('SET', 'epop:fence', await server.command('GET', 'epop:fence'))
    const replay = await spend(store)
    await server.command('REPLICAOF', other.host, other.port)
    await until('the sync', async () => (await server.command('INFO')).includes('master_link_status:up'))
    await server.command('REPLICAOF', 'NO', 'ONE')
    await fenced(replay())
  })
})
