import { memoryReplayStore } from '@epop/core'
import { redisReplayStore } from '@epop/redis'
import { replayStoreContract } from '@epop/redis/contract'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { NODE_REDIS } from '../packages/redis/test/clients.ts'
import { ownClient, ownServer, patient } from '../packages/redis/test/setup.ts'
import { send } from './support/http.ts'
import { startApiProcess } from './support/processes.ts'
import { hasRedis, startRedis, until } from './support/redis.ts'
import { dpop, epop, sha256, token } from './support/signer.ts'
import { harness } from './support/verify.ts'

const ntk = token({ exp: Date.now() / 1000 + 3600 })
const fresh = (make = epop, claims = {}) => make({ ntk, iat: Date.now() / 1000, ...claims })

describe.skipIf(!hasRedis)('two API processes on one Redis', () => {
  let redis
  let apis
  const statusAt = async (index, headers) => (await send(apis[index % 2].port, { headers })).status
  const recovery = () =>
    until(
      'both APIs to serve',
      async () => (await statusAt(0, fresh())) === 200 && (await statusAt(1, fresh())) === 200,
    )

  beforeAll(async () => {
    redis = await startRedis()
    const address = { host: redis.host, port: redis.port }
    // The longer deadline keeps a busy test machine from turning a 401 into a 503.
    apis = await Promise.all(
      [0, 2].map((framework) => startApiProcess(framework, address, { timeout: 2500 })),
    )
  })
  afterAll(async () => {
    for (const api of apis) api.stop()
    await redis.stop()
  })

  test.each([epop, dpop])('accept exactly one of 100 simultaneous copies (%#)', async (make) => {
    const headers = fresh(make)
    const statuses = await Promise.all(Array.from({ length: 100 }, (_, index) => statusAt(index, headers)))
    expect(statuses.sort()).toEqual([200, ...Array(99).fill(401)])
  })

  test('refuse a proof that an instance of any release has stored', async () => {
    await redis.command('SET', `epop:${sha256('stored')}`, '1', 'PX', 120_000)
    expect(await statusAt(0, fresh(epop, { jti: 'stored' }))).toBe(401)
    expect(await statusAt(0, fresh(epop, { jti: 'new' }))).toBe(200)
    expect(await redis.command('PTTL', `epop:${sha256('new')}`)).toBeGreaterThan(90_000)
  })

  test('answer 503 while it is frozen, and resume', async () => {
    redis.freeze()
    const { status, headers } = await send(apis[0].port, { headers: fresh() }).finally(redis.thaw)
    expect([status, headers['retry-after'], headers['www-authenticate']]).toEqual([503, '1', undefined])
    await recovery()
  })

  test('do not accept a spent proof again after it restarts empty', async () => {
    const headers = fresh()
    expect(await statusAt(0, headers)).toBe(200)
    await redis.restart()
    await recovery()
    expect([await statusAt(0, headers), await statusAt(1, headers)]).toEqual([503, 503])
  })
})

test.skipIf(!hasRedis)(
  "a strict fence stands for twice the verifier's clockSkew, as replay_fenced",
  async () => {
    const redis = await ownServer()
    const replay = redisReplayStore(await ownClient(NODE_REDIS, redis), { ...patient, fence: 'strict' })
    const { verify } = harness({ replay, clockSkew: 1, now: Date.now })
    const ahead = (seconds) => fresh(epop, { iat: Date.now() / 1000 + seconds })
    const fenced = { status: 503, reason: 'replay_fenced' }
    expect(await verify(ahead(0))).toMatchObject(fenced)

    // The fence stands for 2 s. Without the verifier's clockSkew, the store would make that 62 s.
    await until('a proof from beyond the fence', async () => (await verify(ahead(0.9))).ok)
    const spent = ahead(0.9)
    expect(await verify(spent)).toMatchObject({ ok: true })
    await redis.command('FLUSHALL')
    expect(await verify(spent)).toMatchObject(fenced)
  },
)

describe('the memory store', () => {
  const store = memoryReplayStore()
  for (const { name, run } of replayStoreContract(() => store)) test(name, run)
})
