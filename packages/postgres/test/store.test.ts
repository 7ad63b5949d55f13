import { readFileSync } from 'node:fs'
import { createVerifier } from '@epop/core'
import { replayStoreContract } from '@epop/testing'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { hasPostgres, startPostgres } from '../../../test/support/postgres.ts'
import { OPTIONS } from '../../../test/support/signer.ts'
import { postgresReplayStore } from '../src/index.ts'
import { claim, eventually, newKey, newTable, ownPool, PATIENT, VERSIONS } from './setup.ts'

test.each([
  [{ table: 'a; DROP TABLE b' }, /"table"/],
  [{ table: 'a"b' }, /"table"/],
  [{ table: 'a.b.c' }, /"table"/],
  [{ table: 'Replay' }, /"table"/],
  [{ table: 'a'.repeat(64) }, /"table"/],
  [{ table: ['a'] }, /"table"/],
  [{ timeout: 0 }, /"timeout"/],
  [{ timeout: 2 ** 31 }, /"timeout"/],
  [{ maxPending: '1' }, /"maxPending"/],
  [{ tabel: 'a' }, /tabel/],
])('refuses the options %j', (options, message) => {
  expect(() => postgresReplayStore(new pg.Pool(), options)).toThrow(message)
})

test('refuses anything but a pool', () => {
  for (const wrong of [undefined, 'postgres://localhost', new pg.Client()]) {
    expect(() => postgresReplayStore(wrong)).toThrow(/"pool" must be a Pool/)
  }
})

describe.skipIf(!hasPostgres)('postgresReplayStore', () => {
  let server
  beforeAll(async () => {
    server = await startPostgres({ fsync: 'off' })
  })
  afterAll(() => server?.stop())

  function open({ config, version, table = newTable(), ...options } = {}) {
    const pool = ownPool(server, config, version)
    return { pool, table, store: postgresReplayStore(pool, { ...PATIENT, table, ...options }) }
  }
  const count = async (from) => Number((await server.query(`SELECT count(*) FROM ${from}`))[0].count)
  const idle = (pool) => eventually(() => expect(pool.idleCount).toBe(pool.totalCount))
  const WAITING = `pg_stat_activity WHERE wait_event_type = 'Lock'`

  /** Runs `sql` in a transaction that stays open until the returned function is called. */
  async function holding(sql) {
    const client = new pg.Client(server.config)
    await client.connect()
    onTestFinished(() => client.end())
    await client.query(`BEGIN; ${sql}`)
    return () => client.query('ROLLBACK')
  }

  test('keeps the contract, between the newest pg and 8.0', async () => {
    const table = newTable()
    const stores = VERSIONS.map((version) => open({ table, version }).store)
    let opened = 0
    const cases = replayStoreContract(() => stores[opened++ % 2])
    await expect(Promise.all(cases.map(({ run }) => run()))).resolves.toHaveLength(7)
  })

  test('answers a readiness check', async () => {
    const { store, table } = open()
    const verifier = createVerifier({ ...OPTIONS, replay: store })
    await verifier.ready({ replay: true })
    await server.query(`ALTER TABLE ${table} SET UNLOGGED`)
    await expect(verifier.ready({ replay: true })).rejects.toThrow(/not ready.*unlogged/)
  })

  describe('the table', () => {
    test('is created once when instances start together', async () => {
      const table = newTable()
      // All find no table, and then wait for this one, which never commits.
      const rollBack = await holding(`CREATE TABLE ${table} ()`)
      const key = newKey()
      const verdicts = Promise.all([1, 2, 3, 4].map(() => claim(open({ table }).store, key)))
      await eventually(async () => expect(await count(WAITING)).toBe(4))
      await rollBack()
      expect((await verdicts).filter(Boolean)).toHaveLength(1)
      expect(await count(`pg_indexes WHERE tablename = '${table}'`)).toBe(2)
    })

    test('may be made beforehand, with the SQL in the manual, for a role that may not create it', async () => {
      await server.query('CREATE ROLE api LOGIN; REVOKE CREATE ON SCHEMA public FROM PUBLIC')
      const store = postgresReplayStore(ownPool(server, { user: 'api' }), PATIENT)
      await expect(claim(store)).rejects.toThrow(/"public"."epop_replay" does not exist.*permission denied/)

      const manual = readFileSync(new URL('../../../docs/postgres.md', import.meta.url), 'utf8')
      await server.query(/```sql\n([^`]+)```/.exec(manual)[1])
      await server.query(`INSERT INTO epop_replay VALUES ('spent', now() + '1 hour'), ('old', now())`)
      expect([await claim(store), await claim(store, 'spent')]).toEqual([true, false])
      await eventually(async () => expect(await count(`epop_replay WHERE key = 'old'`)).toBe(0))
    })

    test('is the same whatever the search_path, and may be in any schema', async () => {
      await server.query('CREATE SCHEMA tenant')
      const [table, key] = [newTable(), newKey()]
      expect(await claim(open({ table, config: { options: '-c search_path=tenant' } }).store, key)).toBe(true)
      expect(await claim(open({ table }).store, key)).toBe(false)
      expect(await claim(open({ table: 'tenant.user' }).store, key)).toBe(true)
      expect(await count('tenant."user"')).toBe(1)
    })

    test.each([
      ['unlogged', 'CREATE UNLOGGED TABLE $t (key text PRIMARY KEY, expires_at timestamptz)'],
      [
        'a view of an unlogged one',
        `CREATE UNLOGGED TABLE $t_1 (key text PRIMARY KEY, expires_at timestamptz);
         CREATE VIEW $t AS SELECT * FROM $t_1`,
      ],
    ])('is refused if it is %s', async (_, sql) => {
      const { store, table } = open()
      await server.query(sql.replaceAll('$t', table))
      await expect(claim(store)).rejects.toThrow(/ordinary logged table/)
    })

    test('is refused if its times have no time zone, as an ORM may make it', async () => {
      const { store, table } = open()
      await server.query(`CREATE TABLE ${table} (key text PRIMARY KEY, expires_at timestamp(3))`)
      await expect(claim(store)).rejects.toThrow(/must have the type timestamptz/)
      await server.query(`ALTER TABLE ${table} ALTER expires_at TYPE timestamptz(3)`)
      expect(await claim(store)).toBe(true)
    })

    test('is refused for as long as it is altered to unlogged', async () => {
      const { store, table } = open()
      await claim(store)
      await server.query(`ALTER TABLE ${table} SET UNLOGGED`)
      await expect(claim(store)).rejects.toThrow(/unlogged/)
      await server.query(`ALTER TABLE ${table} SET LOGGED`)
      expect(await claim(store)).toBe(true)
    })

    test('is not replaced when it is dropped while in use', async () => {
      const { store, table } = open()
      await claim(store, 'spent')
      await server.query(`DROP TABLE ${table}`)
      await expect(claim(store, 'spent')).rejects.toThrow(/does not exist/)
    })
  })

  describe('claims', () => {
    test('share one transaction, in which a repeated key wins once', async () => {
      const { store, table } = open()
      await claim(store, 'spent')
      const verdicts = await Promise.all(
        ['b', 'a', 'b', 'spent', 'NULL', 'a'].map((key) => claim(store, key)),
      )
      expect(verdicts).toEqual([true, true, false, false, true, false])
      expect(await count(`(SELECT DISTINCT xmin::text FROM ${table} WHERE key <> 'spent') AS t`)).toBe(1)
    })

    test('are all answered when there are more than one batch holds', async () => {
      const { store } = open()
      const verdicts = await Promise.all(Array.from({ length: 2400 }, (_, i) => claim(store, `k${i % 1200}`)))
      expect(verdicts).toEqual(verdicts.map((_, i) => i < 1200))
    })

    test('in opposite orders do not deadlock, even where transactions are serializable by default', async () => {
      const config = { options: '-c default_transaction_isolation=serializable' }
      const { store: first, table } = open({ config })
      const second = open({ config, table }).store
      await claim(first)
      // Unsorted, each would hold one end and wait here, and then need the other end.
      const rollBack = await holding(`INSERT INTO ${table} VALUES ('b', now())`)
      const verdicts = Promise.all([
        ...['a', 'b', 'c'].map((key) => claim(first, key)),
        ...['c', 'b', 'a'].map((key) => claim(second, key)),
      ])
      await eventually(async () => expect(await count(WAITING)).toBe(2))
      await rollBack()
      expect((await verdicts).filter(Boolean)).toHaveLength(3)
    })

    test('with a bad key or ttl fail alone', async () => {
      const { store } = open()
      const badKeys = ["a'b", 'a"b', 'a\\', 'a,b', 'a\n', '', 'a'.repeat(256), 7]
      const results = await Promise.allSettled([
        claim(store, 'token:a', 1e300),
        ...badKeys.map((key) => claim(store, key)),
        ...[Number.NaN, 0, '1'].map((ttl) => claim(store, 'a', ttl)),
      ])
      expect(results.shift().value).toBe(true)
      for (const { reason } of results) expect(reason).toBeInstanceOf(TypeError)
    })
  })

  describe('clean-up', () => {
    test("deletes a backlog and no live row, by the database's clock", async () => {
      const { store, table } = open()
      await claim(store, 'live')
      await server.query(`INSERT INTO ${table} SELECT 'old' || n, now() FROM generate_series(1, 5100) AS n`)
      vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 86_400_000 })
      onTestFinished(() => vi.useRealTimers())
      const later = open({ table }).store
      await eventually(async () => {
        expect(await claim(later, 'live')).toBe(false)
        expect(await count(table)).toBe(1)
      })
    })

    test('warns when it keeps failing, and claims go on', async () => {
      const { store: owner, table } = open()
      await claim(owner)
      await server.query(`CREATE ROLE no_delete LOGIN; GRANT SELECT, INSERT, UPDATE ON ${table} TO no_delete`)
      const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
      vi.useFakeTimers({ toFake: ['performance'] })
      onTestFinished(() => {
        vi.useRealTimers()
        warn.mockRestore()
      })
      const { store } = open({ table, config: { user: 'no_delete' } })
      while (warn.mock.calls.length === 0) {
        expect(await claim(store)).toBe(true)
        vi.advanceTimersByTime(1000)
      }
      expect(warn.mock.calls).toEqual([
        [expect.stringMatching(/permission denied/), { code: 'EPOP_POSTGRES_CLEANUP' }],
      ])
    })
  })

  describe.each(VERSIONS)('in the pool of $version', (version) => {
    test('it holds two connections at most, and leaves no listener on them', async () => {
      const { store, pool } = open({ version })
      await claim(store)
      await Promise.all(Array.from({ length: 64 }, () => claim(store).then(() => claim(store))))
      expect(pool.totalCount).toBeLessThanOrEqual(2)
      await idle(pool)
      const client = await pool.connect()
      const listeners = client.listenerCount('error')
      client.release()
      expect(listeners).toBe(0)
    })

    test('it leaves no setting, lock, prepared statement or transaction', async () => {
      const { store, pool } = open({ version, config: { max: 1 } })
      await claim(store)
      await pool.query(`SET synchronous_commit = off; SET default_transaction_isolation = 'repeatable read'`)
      const state = async () =>
        (
          await pool.query(`SELECT pg_backend_pid(), now() = statement_timestamp() AS is_new,
            (SELECT json_object_agg(name, setting) FROM pg_settings) AS settings,
            (SELECT count(*) FROM pg_prepared_statements) AS prepared,
            (SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()) AS locks`)
        ).rows
      const before = await state()
      await claim(store)
      expect(await state()).toEqual(before)
      expect(before[0]).toMatchObject({ is_new: true, prepared: '0', locks: '0' })
    })

    test('it grants nothing inside a transaction that the application left open', async () => {
      const { store, pool } = open({ version, config: { max: 1 } })
      await claim(store)
      await pool.query('BEGIN')
      await expect(claim(store)).rejects.toThrow(/open transaction/)
      expect(await claim(store)).toBe(true)
    })

    test('it survives the end of a busy connection and of an idle one', async () => {
      const { store, pool, table } = open({ version, config: { application_name: 'ended' } })
      await claim(store)
      await idle(pool)
      const rollBack = await holding(`INSERT INTO ${table} VALUES ('a', now())`)
      const refusal = expect(claim(store, 'a')).rejects.toThrow(/terminat/)
      await eventually(async () => expect(await count(WAITING)).toBe(1))
      await pool.query('SELECT 1')
      await server.query(
        `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'ended'`,
      )
      await refusal
      await eventually(() => expect(pool.totalCount).toBe(0))
      await rollBack()
      expect(await claim(store, 'a')).toBe(true)
    })

    test('it survives a socket that breaks during a claim', async () => {
      const { store, pool } = open({ version })
      pool.once('acquire', ({ connection: { stream } }) => {
        vi.spyOn(stream, 'write').mockImplementation(() => stream.destroy(new Error('the socket broke')))
      })
      await expect(claim(store)).rejects.toThrow('the socket broke')
      expect(pool.totalCount).toBe(0)
      expect(await claim(store)).toBe(true)
    })

    test('it asks an exhausted pool once, bounds what waits, and resumes', async () => {
      const { store, pool } = open({ version, config: { max: 1 }, timeout: 100, maxPending: 2 })
      const taken = await pool.connect()
      for (let round = 0; round < 2; round++) {
        const results = await Promise.allSettled([claim(store, 'a'), claim(store), claim(store)])
        expect(results.map(({ reason }) => reason.message)).toEqual([
          'no connection to PostgreSQL was free within 100 ms',
          'no connection to PostgreSQL was free within 100 ms',
          '2 claims are already waiting for PostgreSQL',
        ])
      }
      expect(pool.waitingCount).toBe(1)
      taken.release()
      await eventually(async () => expect(await claim(store)).toBe(true))
    })

    test('it lets the pool end while the server is frozen, and then refuses', async () => {
      const { store, pool } = open({ version, config: { max: 1 }, timeout: 200 })
      await eventually(() => claim(store))
      await pool.query('SELECT 1')
      server.freeze()
      try {
        await expect(claim(store)).rejects.toThrow('PostgreSQL did not answer within 200 ms')
        await pool.end()
      } finally {
        server.thaw()
      }
      await expect(claim(store)).rejects.toThrow(/after calling end/)
    })
  })

  test('leaves nothing waiting on the server when the table is locked', async () => {
    const { store, table } = open({ timeout: 200 })
    await eventually(() => claim(store))
    await holding(`LOCK TABLE ${table}`)
    await expect(claim(store)).rejects.toThrow(/did not answer|statement timeout/)
    await eventually(async () => expect(await count(WAITING)).toBe(0))
  })
})
