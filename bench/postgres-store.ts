import type { ReplayStore } from '@epop/core'
import { postgresReplayStore } from '@epop/postgres'
import pg from 'pg'
import { hasPostgres, startPostgres } from '../test/support/postgres.ts'
import { claims } from './fixtures.ts'
import { costOf, inRounds, table, withRatio } from './measure.ts'

const INSERT = `INSERT INTO plain AS spent VALUES ($1, now() + $2 * interval '1 millisecond')
  ON CONFLICT (key) DO UPDATE SET expires_at = excluded.expires_at WHERE spent.expires_at < now()`

/** Claims a second, beside those of one `INSERT` for each claim through a default pool, in the same run. */
export async function postgresReport(): Promise<string> {
  if (!hasPostgres) return 'Skipped: it needs PostgreSQL.'
  const server = await startPostgres()
  const [plainPool, storePool] = [new pg.Pool(server.config), new pg.Pool(server.config)]
  const store = postgresReplayStore(storePool, { timeout: 20_000 })
  await store.claim('first', 1, Date.now())
  await server.query('CREATE TABLE plain (LIKE epop_replay INCLUDING ALL)')
  const plain: ReplayStore = {
    claim: async (key, ttl) => (await plainPool.query(INSERT, [key, ttl])).rowCount === 1,
  }

  const rows: (string | number)[][] = []
  for (const inFlight of [1, 8, 64]) {
    const count = inFlight === 1 ? 64 : 512
    const { base, ours } = await inRounds(
      { base: costOf(claims(plain, count), inFlight), ours: costOf(claims(store, count), inFlight) },
      16,
    )
    rows.push([
      inFlight,
      1e6 / base.wall,
      withRatio(1e6 / ours.wall, 1e6 / base.wall),
      withRatio(ours.cpu, base.cpu),
    ])
  }
  await Promise.all([plainPool.end(), storePool.end()])
  await server.stop()
  return table(
    [
      'Claims in flight',
      'One `INSERT` each, claims/s',
      'The store, claims/s',
      "The API's CPU for a claim, µs",
    ],
    rows,
  )
}
