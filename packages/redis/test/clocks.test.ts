import { describe, expect, test, vi } from 'vitest'
import { hasRedis, until } from '../../../test/support/redis.ts'
import { epop, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'
import { redisReplayStore } from '../src/index.ts'
import { IOREDIS } from './clients.ts'
import { claim, FENCED, newKey, ownClient, ownServer, patient, serving, spend } from './setup.ts'

const HOUR = 3600_000
const ntk = token({ exp: Date.now() / 1000 + 3600 })
const markerTime = async (server) => Number((await server.command('GET', 'epop:fence')).split(',')[1])

/** An instance of an API whose `now` is `clock.offset` milliseconds ahead of the host's clock. */
async function start(server, offset, { fence = true, ...options } = {}) {
  const clock = { offset }
  const now = () => Date.now() + clock.offset
  const client = await ownClient(IOREDIS, server)
  const store = redisReplayStore(client, { ...patient, fence })
  const { check } = harness({ replay: store, now, ...options })
  return { client, store, clock, check, proof: (lead = 0) => epop({ ntk, iat: (now() + lead) / 1000 }) }
}

describe.skipIf(!hasRedis)('the fence', () => {
  test('covers an instance that is behind and a client that is ahead, when it is strict', async () => {
    const server = await ownServer()
    await server.command('SET', 'epop:fence', 'old,1,new,')
    const settings = { fence: 'strict', clockSkew: 6 }
    const [behind, exact] = [await start(server, -65_000, settings), await start(server, -60_000, settings)]
    for (const { check, proof } of [behind, exact]) await check(proof())
    // A minute later, the fence of the first use is over.
    for (const { clock } of [behind, exact]) clock.offset += 60_000
    const spent = exact.proof(5000)
    expect(await exact.check(spent)).toBe(200)

    await server.command('FLUSHALL')
    expect(await behind.check(behind.proof())).toBe('replay_fenced')
    expect(await (await start(server, 0, settings)).check(spent)).toBe('replay_fenced')
  })

  test("is dated by the verifier's now, not by the host's clock", async () => {
    const server = await ownServer()
    const { check, proof } = await start(server, 45_000)
    const spent = proof()
    expect(await check(spent)).toBe(200)
    await server.command('FLUSHALL')
    expect(await check(spent)).toBe('replay_fenced')
    expect(await markerTime(server)).toBeGreaterThan(Date.now() + 20_000)
  })

  test.each(['the same store', 'another store on the client'])(
    'holds when a later verifier with a slower clock uses %s',
    async (which) => {
      const server = await ownServer()
      const { client, store, check, proof } = await start(server, 45_000)
      harness({ replay: which === 'the same store' ? store : redisReplayStore(client), now: Date.now })
      const spent = proof()
      expect(await check(spent)).toBe(200)
      await server.command('FLUSHALL')
      expect(await check(spent)).toBe('replay_fenced')
      await until('service', async () => (await check(proof())) === 200)
    },
  )

  test('that a wrapper hides from the now option causes one warning', async ({ onTestFinished }) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const { store } = await start(await ownServer(), 0, { fence: 'strict' })
    const replay = { needsClockSkew: store.needsClockSkew, claim: store.claim }
    const warnings = () => warn.mock.calls.filter(([text]) => text.includes('useClock'))
    harness({ replay, now: undefined })
    expect(warnings()).toHaveLength(0)
    for (let i = 0; i < 2; i++) harness({ replay, now: () => Date.now() + 45_000 })
    expect(warnings()).toHaveLength(1)
  })

  test.each([HOUR, 60_000, -HOUR])('holds and then ends, after a clock was off by %i ms', async (offset) => {
    const server = await ownServer()
    const wrong = await start(server, 0)
    const replay = await spend(wrong.store)
    wrong.clock.offset = offset
    await server.restart()
    await until('the wrong date', async () => (await markerTime(server)) > 0)
    wrong.clock.offset = 0
    await expect(replay()).rejects.toThrow(FENCED)
    await serving(wrong.store)
    await serving((await start(server, 0)).store)
    expect(Math.abs((await markerTime(server)) - Date.now())).toBeLessThan(30_000)
  })

  test('is raised only once by an instance that keeps writing a wrong date', async () => {
    const server = await ownServer()
    const { store } = await start(server, 0)
    await claim(store)
    const [id, , , name] = (await server.command('GET', 'epop:fence')).split(',')
    const misdated = `${id},${Date.now() + HOUR},lost,${name}`
    await server.command('SET', 'epop:fence', misdated)
    await expect(claim(store)).rejects.toThrow(FENCED)
    const issuedAt = (await markerTime(server)) + 1
    await server.command('SET', 'epop:fence', misdated)
    await until('time to pass', () => Date.now() > issuedAt)
    expect(await claim(store, newKey(), issuedAt)).toBe(true)
  })

  test('refuses while the clock gives no time, and recovers', async () => {
    const { store, clock } = await start(await ownServer(), 0)
    clock.offset = Number.NaN
    await expect(claim(store)).rejects.toThrow(/no valid time/)
    clock.offset = 0
    expect(await claim(store)).toBe(true)
  })
})
