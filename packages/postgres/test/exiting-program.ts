// Run by test/interop/postgres. A timer or a connection that the store kept would stop this program from exiting.
import pg from 'pg'
import { postgresReplayStore } from '../src/index.ts'

const [config, how] = process.argv.slice(2)
const pool = new pg.Pool({ ...JSON.parse(config), idleTimeoutMillis: 0, allowExitOnIdle: how !== 'end' })
const store = postgresReplayStore(pool, { timeout: 60_000 })
console.log(String(await store.claim(crypto.randomUUID(), 1000, Date.now())))
if (how === 'end') await pool.end()
