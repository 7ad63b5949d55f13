// What the store's fault run does to each topology. A fault is over when its function returns.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { startCluster, startRedis, startSentinel, until } from '../support/redis.ts'

/** Faults of one master. `replaceInstances` ends every API instance, calls its argument, and starts new ones. */
function masterFaults(master) {
  return {
    flushed: async () => (await master()).command('FLUSHALL', 'ASYNC'),
    'restarted empty': async () => (await master()).restart(),
    'sockets closed': async () => (await master()).command('CLIENT', 'KILL', 'TYPE', 'normal'),
    async frozen() {
      const server = await master()
      server.freeze()
      await sleep(3000)
      server.thaw()
    },
    'flushed with no instance running': (replaceInstances) =>
      replaceInstances(async () => (await master()).command('FLUSHALL', 'ASYNC')),
  }
}

export const TOPOLOGIES = {
  async standalone() {
    const redis = await startRedis()
    const faults = {
      ...masterFaults(() => redis),
      async 'restarted from an old copy'() {
        await redis.command('BGSAVE')
        await until('the copy', async () =>
          (await redis.command('INFO')).includes('rdb_bgsave_in_progress:0'),
        )
        await sleep(500)
        await redis.restart()
        // The next restart is to be an empty one.
        rmSync(join((await redis.command('CONFIG', 'GET', 'dir'))[1], 'dump.rdb'))
      },
    }
    return { redis, faults, wait: 0 }
  },

  async Sentinel() {
    const redis = await startSentinel(4000)
    const faults = {
      ...masterFaults(redis.master),
      'failed over while alive': () => redis.failover(),
      async 'killed and failed over'() {
        const master = await redis.master()
        await master.kill()
        await redis.failover()
        await master.restart()
      },
    }
    return { redis, faults, wait: 1 }
  },

  async Cluster() {
    const redis = await startCluster(15_000)
    let shards = 0
    const nextShard = () => shards++ % 3
    const faults = {
      ...masterFaults(() => redis.master(nextShard())),
      'failed over while alive': () => redis.failover(nextShard()),
      async 'killed and failed over'() {
        const shard = nextShard()
        const master = await redis.master(shard)
        await master.kill()
        await redis.failover(shard)
        await master.restart()
      },
    }
    return { redis, faults, wait: 1 }
  },
}
