import { describe, expect, test } from 'vitest'
import { hasRedis } from '../../../test/support/redis.ts'
import { redisReplayStore } from '../src/index.ts'
import { IOREDIS, NODE_REDIS } from './clients.ts'
import { hasRelease, releasedStore } from './released.ts'
import { claim, FENCED, newKey, ownClient, ownServer, patient, serving, spend } from './setup.ts'

const longAgo = () => Date.now() - 50_000

describe.skipIf(!hasRedis || !hasRelease)('beside a released store', () => {
  test.each([
    { release: '0.1', library: IOREDIS },
    { release: '0.2', library: IOREDIS },
    { release: '0.2', library: NODE_REDIS },
  ])(
    '$release on $library.name shares entries, with a keyPrefix and after SELECT',
    async ({ release, library }) => {
      const server = await ownServer()
      const stores = []
      for (const make of [await releasedStore(release), redisReplayStore]) {
        const client = await ownClient(library, server, { keyPrefix: 'app:' })
        await client.select(5)
        stores.push(make(client, patient))
      }
      for (const [first, second] of [stores, stores.toReversed()]) {
        const key = newKey()
        expect([await claim(first, key, longAgo()), await claim(second, key, longAgo())]).toEqual([
          true,
          false,
        ])
      }
      expect((await server.command('INFO', 'keyspace')).match(/db\d+:keys=\d+/g)).toEqual(['db5:keys=4'])
    },
  )

  test.each(['0.2', 'this version'])(
    'a fence that %s raised holds at the other, and stays put',
    async (who) => {
      const server = await ownServer()
      const makers = [await releasedStore('0.2'), redisReplayStore]
      const [makeFirst, makeSecond] = who === '0.2' ? makers : makers.toReversed()
      const first = makeFirst(await ownClient(IOREDIS, server), patient)
      const [key, issuedAt] = [newKey(), Date.now()]
      await spend(first, key)
      await server.command('FLUSHALL')
      await serving(first)
      // Version 0.2 writes the marker back without its generation.
      const readMarker = async () => (await server.command('GET', 'epop:fence')).split(',').slice(0, 4)
      const marker = await readMarker()

      const second = makeSecond(await ownClient(IOREDIS, server), patient)
      await expect(claim(second, key, issuedAt)).rejects.toThrow(FENCED)
      for (const store of [second, first, second]) await serving(store)
      expect(await readMarker()).toEqual(marker)
    },
  )
})
