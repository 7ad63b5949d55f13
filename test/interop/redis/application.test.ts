// The store must not harm the application whose client it was given.
import { execFile, execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { createServer } from 'node:tls'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { redisReplayStore } from '@epop/redis'
import { describe, expect, onTestFinished, test } from 'vitest'
import { IOREDIS, LIBRARIES, NODE_REDIS } from '../../../packages/redis/test/clients.ts'
import { claim, ownClient, ownServer, patient, serving } from '../../../packages/redis/test/setup.ts'
import { hasRedis, startCluster, startRedis, startSentinel } from '../../support/redis.ts'

const each = (items, run) => Promise.all(items.map(run))
const command = (client, ...args) => (client.call ? client.call(...args) : client.sendCommand(args))

/** A client of every library, each shared with a store that gets a claim every 50 ms. */
async function setUp() {
  const server = await ownServer()
  const clients = await each(LIBRARIES, (library) => ownClient(library, server))
  const stores = clients.map((client) => redisReplayStore(client))
  await each(stores, serving)
  const traffic = setInterval(() => each(stores, (store) => claim(store).catch(() => {})), 50)
  onTestFinished(() => clearInterval(traffic))
  return { server, clients, stores }
}

describe.skipIf(!hasRedis)("the application's own commands", { timeout: 60_000 }, () => {
  test('run once when Redis pauses for 6 s', async () => {
    const { server, clients, stores } = await setUp()
    server.freeze()
    const counts = each(clients, (client, index) => client.incr(`counter${index}`))
    await sleep(6000)
    server.thaw()
    expect(await counts).toEqual(clients.map(() => 1))
    await each(stores, serving)
    expect(await each(clients, (client, index) => client.get(`counter${index}`))).toEqual(
      clients.map(() => '1'),
    )
  })

  test('run once when a script takes 4.8 s', async () => {
    const { server, clients, stores } = await setUp()
    const script = `
      local function now() local time = redis.call('time') return time[1] + time[2] / 1e6 end
      local finish = now() + 4.8
      while now() < finish do end
      return redis.call('incr', 'runs')`
    expect(await command(clients[0], 'EVAL', script, '0')).toBe(1)
    await each(stores, serving)
    expect(await server.command('GET', 'runs')).toBe('1')
  })

  test('succeed when the event loop stalls for 2.7 s, and no connection is replaced', async () => {
    const { server, clients, stores } = await setUp()
    const opened = async () =>
      Number(/total_connections_received:(\d+)/.exec(await server.command('INFO'))[1])
    const before = await opened()
    for (let stall = 1; stall <= 3; stall++) {
      await sleep(700)
      // node-redis writes in the next iteration of the event loop, so these wait out the stall unsent.
      await new Promise(setImmediate)
      for (const store of stores) claim(store).catch(() => {})
      const counts = each(clients, (client, index) => client.incr(`counter${index}`))
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2700)
      expect(await counts).toEqual(clients.map(() => stall))
    }
    await each(stores, serving)
    expect(await opened()).toBe(before + 1)
  })
})

describe.skipIf(!hasRedis).each([
  { name: 'standalone', start: startRedis },
  { name: 'Sentinel', start: startSentinel },
  { name: 'Cluster', start: startCluster },
])('on $name, the process exits', { timeout: 120_000 }, ({ start }) => {
  const program = fileURLToPath(new URL('closing-program.ts', import.meta.url))
  const tsconfig = fileURLToPath(new URL('../../../tsconfig.base.json', import.meta.url))

  test.each(['at once', 'while healthy', 'while frozen', 'while dead', 'after an outage'])(
    'when the client is closed %s',
    async (when) => {
      const redis = await start()
      onTestFinished(redis.stop)
      const master = (await redis.master?.()) ?? redis
      const { url, sentinels, name, nodes } = redis
      const running = promisify(execFile)(
        process.execPath,
        ['--import', 'tsx', program, JSON.stringify({ url, sentinels, name, nodes }), when],
        { env: { ...process.env, TSX_TSCONFIG_PATH: tsconfig }, timeout: 90_000 },
      )
      await once(running.child.stdout, 'data')
      if (when === 'while frozen' || when === 'after an outage') master.freeze()
      if (when === 'while dead') await master.kill()
      // By now the store has given up on a silent connection, and is opening another.
      if (when !== 'at once' && when !== 'while healthy') await sleep(6000)
      if (when === 'after an outage') master.thaw()
      running.child.stdin.end()
      expect(await running).toEqual({ stdout: 'started\nclosed\n', stderr: '' })
    },
  )
})

test.skipIf(!hasRedis)("the client's TLS settings apply", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'epop-tls-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const request = 'req -x509 -newkey ed25519 -nodes -keyout key -out cert -subj /CN=redis -addext'.split(' ')
  execFileSync('openssl', [...request, 'subjectAltName=IP:127.0.0.1'], { cwd: folder, stdio: 'ignore' })
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(folder, name)))
  const redis = await ownServer()
  const server = createServer({ key, cert }, (socket) => {
    const upstream = connect(redis.port, redis.host).on('error', () => {})
    socket
      .on('error', () => {})
      .pipe(upstream)
      .pipe(socket)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const url = `rediss://127.0.0.1:${server.address().port}`
  const clients = [
    await ownClient(IOREDIS, { url }, { tls: { ca: cert } }),
    await ownClient(NODE_REDIS, { url }, { socket: { tls: true, ca: cert } }),
  ]
  expect(await each(clients, (client) => claim(redisReplayStore(client, patient)))).toEqual([true, true])
})
