// The CPU that a claim costs the API's process, beside the store of release 0.1.0 in the same run.
// Both run from their source: `pnpm exec tsx --expose-gc --tsconfig tsconfig.base.json bench/redis-store.ts`
import { randomBytes } from 'node:crypto'
import { cpus } from 'node:os'
import type { ReplayStore } from '@epop/core'
import { type RedisReplayStoreOptions, redisReplayStore } from '@epop/redis'
import { IOREDIS, NODE_REDIS, type Target } from '../packages/redis/test/clients.ts'
import { releasedStore } from '../packages/redis/test/released.ts'
import { startCluster, startRedis } from '../test/support/redis.ts'
import { type Contender, costOf, inRounds, table } from './measure.ts'

const released = await releasedStore()
const rows: string[][] = []

function claims(store: ReplayStore, count: number): Contender {
  return () =>
    Array.from({ length: count }, () => {
      const key = randomBytes(32).toString('base64url')
      return async () => {
        if (!(await store.claim(key, 5000, Date.now()))) throw new Error('A new key was refused')
      }
    })
}

async function compare(name: string, target: Target, options: RedisReplayStoreOptions = {}): Promise<void> {
  const opened = await Promise.all([IOREDIS, IOREDIS, NODE_REDIS].map((library) => library.open(target)))
  const [before, ioredis, nodeRedis] = opened.map(({ client }, index) =>
    (index === 0 ? released : redisReplayStore)(client, { timeout: 20_000, ...options }),
  ) as [ReplayStore, ReplayStore, ReplayStore]
  for (const inFlight of [1, 8, 64]) {
    const cost = (store: ReplayStore) => costOf(claims(store, inFlight === 1 ? 400 : 2048), inFlight)
    const costs = await inRounds({ before: cost(before), a: cost(ioredis), b: cost(nodeRedis) }, 24)
    const beside = ({ cpu }: { cpu: number }): string =>
      `${cpu.toFixed(1)} (${(cpu / costs.before.cpu).toFixed(2)})`
    rows.push([name, String(inFlight), costs.before.cpu.toFixed(1), beside(costs.a), beside(costs.b)])
  }
  await Promise.all(opened.map(({ close }) => close()))
}

const server = await startRedis()
await compare('Standalone', server)
await compare('`fence: false`', server, { fence: false })
await server.command('ACL', 'SETUSER', 'default', '-@scripting')
await compare('Scripts denied', server)
await server.stop()
const cluster = await startCluster(60_000)
await compare('Cluster of 3', cluster)
await cluster.stop()

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}\n`)
console.log(table(['Redis', 'In flight', '0.1.0, µs', 'ioredis, µs (ratio)', 'node-redis, µs (ratio)'], rows))
process.exit()
