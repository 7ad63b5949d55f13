import { type ChildProcess, spawn, spawnSync } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Redis } from 'ioredis'

const host = '127.0.0.1'

const version = spawnSync('redis-server', ['--version'], { encoding: 'utf8' })

/** Whether `redis-server` is installed, for `describe.skipIf(!hasRedis)`. With CI=true it must be. */
export const hasRedis: boolean = version.status === 0
export const isRedis6: boolean = hasRedis && version.stdout.includes(' v=6.')
if (!hasRedis) {
  if (process.env.CI === 'true') throw new Error('redis-server is not installed, and CI=true needs it')
  console.warn('redis-server is not installed: skipping the tests that need it')
}

export interface Address {
  host: string
  port: number
}

export interface RedisServer extends Address {
  url: string
  /** Runs one command on a connection of its own. */
  command(name: string, ...args: (string | number)[]): Promise<unknown>
  /** Ends the process and removes its folder. */
  stop(): Promise<void>
  /** SIGKILL. `restart` brings it back. */
  kill(): Promise<void>
  /** SIGSTOP: connections stay open and nothing answers. */
  freeze(): void
  thaw(): void
  /** Kills the process if it runs, and starts another on the same port and folder. */
  restart(): Promise<void>
}

export interface RedisSentinel {
  /** With `name`, the options of `new Redis({ sentinels, name })`. */
  sentinels: Address[]
  name: string
  /** The two data servers. The first starts as the master. */
  servers: RedisServer[]
  /** Runs one command on the sentinel. */
  command: RedisServer['command']
  master(): Promise<RedisServer>
  /** Promotes the replica, and returns it once the sentinel names it as the master. */
  failover(): Promise<RedisServer>
  stop(): Promise<void>
}

export interface RedisCluster {
  /** The first argument of `new Cluster(nodes)`. */
  nodes: Address[]
  /** Three masters, then the replica of each in the same order. */
  servers: RedisServer[]
  /** The present master of shard 0, 1 or 2. */
  master(shard?: number): Promise<RedisServer>
  /** Promotes the shard's replica, whether or not its master lives, and returns it. */
  failover(shard?: number): Promise<RedisServer>
  stop(): Promise<void>
}

/** Starts a server that saves nothing. `extraArgs` are such as `['--maxmemory', '1mb']`. */
export function startRedis(extraArgs: string[] = []): Promise<RedisServer> {
  const quickSync = ['--repl-diskless-sync-delay', '0', '--repl-diskless-load', 'swapdb']
  return startServer(['--save', '', ...quickSync, ...extraArgs])
}

/** Starts a master, its replica and one sentinel, which also fails over by itself after `downAfter` ms. */
export async function startSentinel(downAfter: number = 5000): Promise<RedisSentinel> {
  const name = 'main'
  const servers = await Promise.all([startRedis(), startRedis()])
  const [first, second] = servers
  await second.command('REPLICAOF', host, first.port)
  await until('the replica to sync', () => isSynced(second))
  const sentinel = await startServer(
    ['--sentinel'],
    `sentinel monitor ${name} ${host} ${first.port} 1
     sentinel down-after-milliseconds ${name} ${downAfter}
     sentinel failover-timeout ${name} 5000\n`,
  )
  const master = async (): Promise<RedisServer> => {
    const [, port] = (await sentinel.command('SENTINEL', 'GET-MASTER-ADDR-BY-NAME', name)) as string[]
    return Number(port) === first.port ? first : second
  }
  return {
    sentinels: [{ host, port: sentinel.port }],
    name,
    servers,
    command: sentinel.command,
    master,
    async failover() {
      const old = await master()
      await until('the sentinel to fail over', async () => {
        if ((await master()) !== old) return true
        // Refused until the sentinel knows a good replica, and while a failover runs.
        await sentinel.command('SENTINEL', 'FAILOVER', name)
        return false
      })
      return master()
    },
    stop: () => stopAll([sentinel, ...servers]),
  }
}

/** Starts three shards with a replica each, which also fail over by themselves after `nodeTimeout` ms. */
export async function startCluster(nodeTimeout: number = 5000): Promise<RedisCluster> {
  const args = ['--cluster-enabled', 'yes', '--cluster-node-timeout', String(nodeTimeout)]
  const startShard = () => Promise.all([startRedis(args), startRedis(args)])
  const shards = await Promise.all([startShard(), startShard(), startShard()])
  const servers = [...shards.map(([master]) => master), ...shards.map(([, replica]) => replica)]

  const slots = Array.from({ length: 16384 }, (_, slot) => slot)
  for (const [index, [master]] of shards.entries()) {
    await master.command('CLUSTER', 'ADDSLOTS', ...slots.slice(index * 5462, (index + 1) * 5462))
  }
  for (const [index, server] of servers.entries()) {
    await server.command('CLUSTER', 'SET-CONFIG-EPOCH', index + 1)
  }
  // Introducing every pair is quicker than gossip.
  for (const [index, server] of servers.entries()) {
    for (const other of servers.slice(0, index)) await server.command('CLUSTER', 'MEET', host, other.port)
  }
  for (const [master, replica] of shards) {
    const id = String(await master.command('CLUSTER', 'MYID'))
    await until('a replica to join', async () => (await replica.command('CLUSTER', 'REPLICATE', id)) === 'OK')
  }
  for (const [, replica] of shards) await until('a replica to sync', () => isSynced(replica))
  for (const server of servers) {
    await until('the cluster to form', () => says(server, 'cluster_state:ok', 'CLUSTER', 'INFO'))
  }

  /** The shard's master and replica. Asking who the replica is works while the master is down. */
  async function roles(shard: number): Promise<[RedisServer, RedisServer]> {
    const pair = shards[shard]
    if (!pair) throw new RangeError(`There is no shard ${shard}`)
    const [a, b] = pair
    const [aRole, bRole] = await Promise.all([roleOf(a), roleOf(b)])
    return aRole === 'slave' || (aRole === undefined && bRole === 'master') ? [b, a] : [a, b]
  }
  return {
    nodes: servers.map(({ port }) => ({ host, port })),
    servers,
    master: async (shard = 0) => (await roles(shard))[0],
    async failover(shard = 0) {
      const [, replica] = await roles(shard)
      await replica.command('CLUSTER', 'FAILOVER', 'TAKEOVER')
      return replica
    },
    stop: () => stopAll(servers),
  }
}

/** Polls until `check` gives true. A throw counts as "not yet". */
export async function until(what: string, check: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = performance.now() + 25_000
  let cause: unknown
  while (performance.now() < deadline) {
    try {
      if (await check()) return
    } catch (error) {
      cause = error
    }
    await sleep(25)
  }
  throw new Error(`Gave up waiting for ${what}`, { cause })
}

const cleanUps = new Set<() => void>()
process.on('exit', () => {
  for (const cleanUp of cleanUps) cleanUp()
})

async function startServer(args: string[], config = ''): Promise<RedisServer> {
  const dir = mkdtempSync(join(tmpdir(), 'epop-redis-'))
  const configFile = join(dir, 'redis.conf')
  writeFileSync(configFile, config)
  let child: ChildProcess | undefined
  const cleanUp = (): void => {
    child?.kill('SIGKILL')
    rmSync(dir, { recursive: true, force: true, maxRetries: 3 })
    cleanUps.delete(cleanUp)
  }
  cleanUps.add(cleanUp)

  // Readiness is read from the process's own log, so nothing is ever sent to a port that is not ours.
  const launch = (port: number): Promise<void> =>
    new Promise((resolve, reject) => {
      const place = ['--port', String(port), '--bind', host, '--dir', dir]
      child = spawn('redis-server', [configFile, ...args, ...place], { stdio: ['ignore', 'pipe', 'pipe'] })
      let log = ''
      const read = (chunk: Buffer): void => {
        log = log.slice(-2000) + chunk
        if (/ready to accept connections|Sentinel ID is/i.test(log)) resolve()
      }
      child.stdout?.on('data', read)
      child.stderr?.on('data', read)
      child.on('error', reject).on('close', () => reject(new Error(`redis-server exited:\n${log}`)))
    })
  const kill = async (): Promise<void> => {
    if (child?.kill('SIGKILL')) await once(child, 'exit')
  }

  for (let attempt = 1; ; attempt++) {
    const port = await freePort()
    try {
      await launch(port)
    } catch (error) {
      if (attempt < 5 && String(error).includes('already in use')) continue
      cleanUp()
      throw error
    }
    return {
      host,
      port,
      url: `redis://${host}:${port}`,
      command: (name, ...rest) => command(port, name, rest),
      stop: () => kill().then(cleanUp),
      kill,
      freeze: () => void child?.kill('SIGSTOP'),
      thaw: () => void child?.kill('SIGCONT'),
      restart: () => kill().then(() => launch(port)),
    }
  }
}

/**
 * A free port whose cluster bus port, 10000 higher, is free too. Both lie below the range that the
 * system hands out, so no other socket takes them while a server restarts.
 */
async function freePort(): Promise<number> {
  for (;;) {
    const port = randomInt(12_000, 22_000)
    if ((await canListen(port)) && (await canListen(port + 10_000))) return port
  }
}

function canListen(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = createServer().on('error', () => resolve(false))
    probe.listen(port, host, () => probe.close(() => resolve(true)))
  })
}

async function command(port: number, name: string, args: (string | number)[]): Promise<unknown> {
  const options = { retryStrategy: () => null, enableReadyCheck: false, commandTimeout: 3000 }
  const client = new Redis({ host, port, protocol: 2, ...options }).on('error', () => {})
  try {
    return await client.call(name, args)
  } finally {
    if (client.status !== 'end') client.disconnect()
  }
}

async function says(server: RedisServer, text: string, name: string, section: string): Promise<boolean> {
  return String(await server.command(name, section)).includes(text)
}

function isSynced(replica: RedisServer): Promise<boolean> {
  return says(replica, 'master_link_status:up', 'INFO', 'replication')
}

function roleOf(server: RedisServer): Promise<string | undefined> {
  return server.command('ROLE').then(
    (reply) => (reply as string[])[0],
    () => undefined,
  )
}

async function stopAll(servers: RedisServer[]): Promise<void> {
  await Promise.all(servers.map((server) => server.stop()))
}
