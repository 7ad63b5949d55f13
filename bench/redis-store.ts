import type { ReplayStore } from '@epop/core'
import { type RedisReplayStoreOptions, redisReplayStore } from '@epop/redis'
import type { Redis } from 'ioredis'
import { IOREDIS, NODE_REDIS, type Target } from '../packages/redis/test/clients.ts'
import { hasRedis, startCluster, startRedis } from '../test/support/redis.ts'
import { claims } from './fixtures.ts'
import { costOf, inRounds, table } from './measure.ts'

type Used = Record<'cpu' | 'server', number>
type Round = () => Promise<Used>

/** The CPU that a claim costs, beside that of a plain `SET NX PX` through ioredis in the same run. */
export async function redisReport(): Promise<string> {
  if (!hasRedis) return 'Skipped: it needs redis-server.'
  const server = await startRedis()
  const rows = await compare('Standalone', server)
  rows.push(...(await compare('`fence: false`', server, { fence: false })))
  await server.stop()
  const cluster = await startCluster(60_000)
  rows.push(...(await compare('Cluster of 3', cluster)))
  await cluster.stop()
  return table(
    ['Set-up', 'Claims in flight', 'API with ioredis', 'API with node-redis', 'Redis itself'],
    rows,
  )
}

/** The CPU that the servers have used, in microseconds. */
async function serverTime(observers: Redis[]): Promise<number> {
  const text = (await Promise.all(observers.map((observer) => observer.info('cpu')))).join()
  return [...text.matchAll(/^used_cpu_(?:sys|user):(\S+)/gm)].reduce(
    (sum, [, time]) => sum + Number(time) * 1e6,
    0,
  )
}

async function compare(
  name: string,
  target: Target,
  options: RedisReplayStoreOptions = {},
): Promise<string[][]> {
  const opened = await Promise.all(
    [IOREDIS, IOREDIS, NODE_REDIS, IOREDIS].map((library) => library.open(target)),
  )
  const [plain, ioredis, nodeRedis, observer] = opened.map(({ client }) => client)
  const observers: Redis[] = target.nodes ? observer.nodes('master') : [observer]
  const settings = { timeout: 20_000, ...options }
  const stores: ReplayStore[] = [
    { claim: async (key, ttl) => (await plain.set(`epop:${key}`, '1', 'PX', ttl, 'NX')) === 'OK' },
    redisReplayStore(ioredis, settings),
    redisReplayStore(nodeRedis, settings),
  ]
  // The compiler's threads count as CPU, and are busy for the first tens of thousands of batches.
  await Promise.all(stores.map((store) => costOf(claims(store, 25_000), 1)()))

  const rows: string[][] = []
  for (const inFlight of [1, 8, 64]) {
    const count = inFlight === 1 ? 500 : 2048
    const [base, a, b] = stores.map((store) => async () => {
      const start = await serverTime(observers)
      const { cpu } = await costOf(claims(store, count), inFlight)()
      return { cpu, server: ((await serverTime(observers)) - start) / count }
    }) as [Round, Round, Round]
    const costs = await inRounds({ base, a, b })
    const beside = (field: keyof Used, used: Used): string =>
      `${used[field].toFixed(1)} (${(used[field] / costs.base[field]).toFixed(2)})`
    rows.push([
      name,
      String(inFlight),
      beside('cpu', costs.a),
      beside('cpu', costs.b),
      beside('server', costs.a),
    ])
  }
  await Promise.all(opened.map(({ close }) => close()))
  return rows
}
