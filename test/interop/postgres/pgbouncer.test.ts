import { postgresReplayStore } from '@epop/postgres'
import { replayStoreContract } from '@epop/testing'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { claim, newKey, newTable, ownPool, PATIENT, VERSIONS } from '../../../packages/postgres/test/setup.ts'
import { hasPostgres, isInstalled, startPgBouncer, startPostgres } from '../../support/postgres.ts'

const SERVER_CONNECTIONS = 3

describe.skipIf(!hasPostgres || !isInstalled('pgbouncer'))(
  'through PgBouncer in transaction mode',
  { timeout: 90_000 },
  () => {
    let server
    let bouncer
    beforeAll(async () => {
      server = await startPostgres({ synchronous_commit: 'off', wal_writer_delay: '10s' })
      bouncer = await startPgBouncer(server, SERVER_CONNECTIONS)
    })
    afterAll(() => Promise.all([bouncer?.stop(), server?.stop()]))

    test('eight instances start at once, claim the same keys, and leave nothing in the sessions', async () => {
      const table = newTable()
      const stores = Array.from({ length: 8 }, (_, i) =>
        postgresReplayStore(ownPool(bouncer, {}, VERSIONS[i % 2]), { ...PATIENT, table }),
      )
      for (let round = 0; round < 20; round++) {
        const keys = Array.from({ length: 50 }, newKey)
        const verdicts = await Promise.all(
          stores.flatMap((store) => keys.reverse().map((key) => claim(store, key))),
        )
        expect(verdicts.filter(Boolean)).toHaveLength(keys.length)
      }

      // Open transactions hold all of PgBouncer's connections, so that each is seen.
      const pool = ownPool(bouncer)
      const clients = await Promise.all(Array.from({ length: SERVER_CONNECTIONS }, () => pool.connect()))
      await Promise.all(clients.map((client) => client.query('BEGIN')))
      const STATE = `SELECT current_setting('synchronous_commit') AS commit, current_setting('statement_timeout') AS timeout,
      (SELECT count(*) FROM pg_locks WHERE locktype = 'advisory') AS locks,
      (SELECT count(*) FROM pg_prepared_statements) AS prepared`
      const states = await Promise.all(clients.map(async (client) => (await client.query(STATE)).rows[0]))
      for (const client of clients) client.release(true)
      expect(states).toEqual(clients.map(() => ({ commit: 'off', timeout: '0', locks: '0', prepared: '0' })))
    })

    test.each(VERSIONS)(
      'the store keeps the contract while PostgreSQL crashes, with $version',
      async (version) => {
        const table = newTable()
        const open = () => postgresReplayStore(ownPool(bouncer, {}, version), { table })
        const cases = replayStoreContract(open, {
          restart: () => server.restart(),
          async outage(during) {
            await server.kill().then(during).finally(server.restart)
            // PgBouncer waits a moment before it connects again.
            await expect.poll(() => claim(open()), { timeout: 30_000 }).toBe(true)
          },
        })
        expect(cases).toHaveLength(9)
        for (const { run } of cases) await run()
      },
    )
  },
)
