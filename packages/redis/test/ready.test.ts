import { describe, expect, test } from 'vitest'
import { hasRedis, until } from '../../../test/support/redis.ts'
import { epop, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'
import { redisReplayStore } from '../src/index.ts'
import { IOREDIS } from './clients.ts'
import { FENCED, ownClient, ownServer, patient } from './setup.ts'

const ntk = token({ exp: Date.now() / 1000 + 3600 })

async function start(options = {}) {
  const server = await ownServer()
  const clock = { time: Date.now() }
  const replay = redisReplayStore(await ownClient(IOREDIS, server), { ...patient, ...options })
  const { verifier, check } = harness({ replay, now: () => clock.time })
  const proof = () => epop({ ntk, iat: Math.floor(clock.time / 1000) })
  return { server, clock, check, proof, ready: () => verifier.ready({ replay: true }) }
}

describe.skipIf(!hasRedis)('ready({ replay: true })', () => {
  test('leaves only the fence behind, and rejects when Redis takes no writes', async () => {
    const { server, ready } = await start()
    await ready()
    await until('the entry to expire', async () => (await server.command('DBSIZE')) === 2)
    expect((await server.command('KEYS', '*')).sort()).toEqual(['epop:fence', 'epop:fence:generation'])
    await server.command('CONFIG', 'SET', 'maxmemory', '1')
    await expect(ready()).rejects.toThrow('OOM')
  })

  test('rejects while Redis is down', async () => {
    const { server, ready } = await start({ timeout: 200 })
    await server.kill()
    await expect(ready()).rejects.toThrow('the replay store is not ready')
  })

  test.each([
    [true, 1000],
    ['strict', 61_000],
  ])('rejects for as long as the fence %s refuses new proofs', async (fence, lasts) => {
    const { server, clock, check, proof, ready } = await start({ fence })
    await check(proof())
    await server.command('FLUSHALL')
    await expect(ready()).rejects.toThrow(FENCED)
    // A real proof confirms the clock. Otherwise the step below would date the fence again.
    expect(await check(proof())).toBe('replay_fenced')
    clock.time += lasts - 1000
    await expect(ready()).rejects.toThrow(FENCED)
    expect(await check(proof())).toBe('replay_fenced')
    clock.time += 2000
    await until('the store to be ready', () => ready().then(() => true))
    expect(await check(proof())).toBe(200)
  })

  test('does not confirm a clock that is behind', async () => {
    const { server, clock, check, proof } = await start()
    const spent = proof()
    expect(await check(spent)).toBe(200)
    clock.time -= 3600_000
    await server.command('FLUSHALL')
    const replay = redisReplayStore(await ownClient(IOREDIS, server), { ...patient, fence: 'strict' })
    const restarted = harness({ replay, now: () => clock.time })
    await expect(restarted.verifier.ready({ replay: true })).rejects.toThrow(FENCED)
    clock.time += 3600_000
    expect(await restarted.check(spent)).toBe('replay_fenced')
  })
})
