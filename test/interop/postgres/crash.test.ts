import { execFile } from 'node:child_process'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { createVerifier } from '@epop/core'
import { postgresReplayStore } from '@epop/postgres'
import { replayStoreContract } from '@epop/testing'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import {
  claim,
  eventually,
  newKey,
  newTable,
  ownPool,
  PATIENT,
  VERSIONS,
} from '../../../packages/postgres/test/setup.ts'
import { hasPostgres, startPostgres, startStandby } from '../../support/postgres.ts'
import { TSX } from '../../support/processes.ts'
import { dpop, OPTIONS } from '../../support/signer.ts'

describe.skipIf(!hasPostgres)('a server with synchronous_commit = off', { timeout: 90_000 }, () => {
  let server
  beforeAll(async () => {
    // The long delay makes it certain that a crash loses what was committed asynchronously.
    server = await startPostgres({ synchronous_commit: 'off', wal_writer_delay: '10s' })
  })
  afterAll(() => server?.stop())

  const faults = {
    restart: () => server.restart(),
    outage: (during) => server.kill().then(during).finally(server.restart),
  }

  test.each(VERSIONS)('the store keeps the contract through crashes, with $version', async (version) => {
    const table = newTable()
    const cases = replayStoreContract(
      () => postgresReplayStore(ownPool(server, {}, version), { table }),
      faults,
    )
    expect(cases).toHaveLength(9)
    for (const { run } of cases) await run()
  })

  test.each([
    ['an unlogged table', 'UNLOGGED'],
    ['asynchronous commits', ''],
  ])('the contract catches a store with %s', async (_, persistence) => {
    const table = newTable()
    await server.query(`CREATE ${persistence} TABLE ${table} (key text PRIMARY KEY)`)
    await server.query('CHECKPOINT')
    const pool = ownPool(server).on('error', () => {})
    const insert = `INSERT INTO ${table} VALUES ($1) ON CONFLICT DO NOTHING`
    const store = { claim: async (key) => (await pool.query(insert, [key])).rowCount === 1 }
    const { run } = replayStoreContract(() => store, faults).find(({ name }) => name.includes('restart'))
    await expect(run()).rejects.toThrow(/won again/)
  })

  test('a request gets 503 in an outage, and 401 for a proof spent before it', async () => {
    const verifier = createVerifier({ ...OPTIONS, replay: postgresReplayStore(ownPool(server), PATIENT) })
    const verify = (headers) => verifier.verifyRequest({ method: 'GET', url: '/orders', headers })
    const spent = dpop()
    expect(await verify(spent)).toMatchObject({ ok: true })
    await faults.outage(async () => {
      expect(await verify(dpop())).toMatchObject({ status: 503, reason: 'replay_store_unavailable' })
    })
    await eventually(async () => expect(await verify(dpop())).toMatchObject({ ok: true }))
    expect(await verify(spent)).toMatchObject({ status: 401, reason: 'replayed' })
  })

  test("the manual's example of a store passes the contract when it is run as written", async () => {
    const manual = readFileSync(new URL('../../../docs/internals/replay-stores.md', import.meta.url), 'utf8')
    const [, code] = /# Writing your own store.*?```ts\n(.*?)```/s.exec(manual)
    // From this folder it finds `pg`.
    const file = fileURLToPath(new URL('example.tmp.mts', import.meta.url))
    writeFileSync(file, code.replace("'epop/testing'", "'@epop/testing'"))
    onTestFinished(() => rmSync(file))
    const env = { ...TSX.env, DATABASE_URL: `postgres://postgres@127.0.0.1:${server.config.port}/postgres` }
    const args = [...TSX.execArgv, '--test-reporter=tap', file]
    const { stdout } = await promisify(execFile)(process.execPath, args, { ...TSX, env })
    expect(stdout).toContain('# pass 7\n# fail 0')
  })

  test('service resumes when a frozen server thaws', async () => {
    const pool = ownPool(server)
    const store = postgresReplayStore(pool, { timeout: 500 })
    await eventually(() => claim(store))
    server.freeze()
    try {
      for (let round = 0; round < 5; round++) await expect(claim(store)).rejects.toThrow(/within 500 ms/)
      expect(pool.totalCount + pool.waitingCount).toBeLessThanOrEqual(2)
    } finally {
      server.thaw()
    }
    await eventually(async () => expect(await claim(store)).toBe(true))
  })

  test.each(['end', 'allowExitOnIdle'])("a program exits by itself, with the pool's %s", async (how) => {
    const program = fileURLToPath(
      new URL('../../../packages/postgres/test/exiting-program.ts', import.meta.url),
    )
    const args = [...TSX.execArgv, program, JSON.stringify(server.config), how]
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { ...TSX, timeout: 40_000 })
    expect({ stdout, stderr }).toEqual({ stdout: 'true\n', stderr: '' })
  })
})

test.skipIf(!hasPostgres)(
  'a synchronous standby has every claim that was granted',
  { timeout: 120_000 },
  async () => {
    const primary = await startPostgres({ synchronous_commit: 'local' })
    onTestFinished(primary.stop)
    const standby = await startStandby(primary)
    onTestFinished(standby.stop)
    await primary.query(`ALTER SYSTEM SET synchronous_standby_names = '*'`)
    await primary.query('SELECT pg_reload_conf()')
    await eventually(async () =>
      expect(await primary.query('SELECT sync_state FROM pg_stat_replication')).toEqual([
        { sync_state: 'sync' },
      ]),
    )
    const store = postgresReplayStore(ownPool(primary), { timeout: 300 })
    const spent = await eventually(async () => {
      const key = newKey()
      expect(await claim(store, key)).toBe(true)
      return key
    })
    const onStandby = postgresReplayStore(ownPool(standby), PATIENT)
    await eventually(() => expect(claim(onStandby)).rejects.toThrow(/read-only/))

    // Nothing is granted without the standby, and the commits that wait for it do not build up.
    standby.freeze()
    for (let round = 0; round < 12; round++) await expect(claim(store)).rejects.toThrow()
    const waiting = await primary.query(`SELECT 1 FROM pg_stat_activity WHERE wait_event = 'SyncRep'`)
    expect([1, 2]).toContain(waiting.length)

    await primary.kill()
    standby.thaw()
    await standby.query('SELECT pg_promote()')
    expect([await claim(onStandby, spent), await claim(onStandby)]).toEqual([false, true])
  },
)
