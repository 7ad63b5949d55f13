// Each proof goes to two of four instances at once, and some again later, while PostgreSQL crashes, freezes and
// drops its connections. Then a steady load shows whether the table levels off. EPOP_CLAIMS sets the number of proofs.
import { setTimeout as sleep } from 'node:timers/promises'
import { postgresReplayStore } from '@epop/postgres'
import pg from 'pg'
import { startPostgres } from '../support/postgres.ts'

const CLAIMS = Number(process.env.EPOP_CLAIMS ?? 1_000_000)
const WORKERS = 256
const RECENT = 5000
const TTL = 120_000
const RESUME_WITHIN = 120_000
const SLOWEST_ALLOWED = 5000

// This setting loses commits in a crash, unless the store overrides it. Autovacuum is sped up as the ttl is below.
const server = await startPostgres({ synchronous_commit: 'off', autovacuum_naptime: '1s' })
const newPool = () => new pg.Pool({ ...server.config, connectionTimeoutMillis: 5000 })
let serial = 0
const newKey = () => String(serial++).padStart(43, 'k')

const FAULTS = {
  crashed: () => server.restart(),
  async 'down for 3 s'() {
    await server.kill()
    await sleep(3000)
    await server.restart()
  },
  async 'frozen for 3 s'() {
    server.freeze()
    await sleep(3000)
    server.thaw()
  },
  'connections ended': () =>
    server.query(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
      WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()`),
}

/** Runs until `target` proofs are granted, with each of `faults` on the way. */
async function run(open, target, faults) {
  const pools = Array.from({ length: 4 }, newPool)
  const stores = pools.map(open)
  const totals = { faults: 0, claims: 0, granted: 0, twice: 0, failed: 0, slowest: 0 }
  const recent = []
  let isRunning = true

  /** Returns whether there was a verdict. */
  async function offer(proof, index) {
    const began = Date.now()
    if (began - proof.issuedAt > TTL / 2) return true
    totals.claims++
    try {
      const isFirst = await stores[index % 4].claim(proof.key, TTL, proof.issuedAt)
      if (isFirst && proof.grants++ > 0) totals.twice++
      else if (isFirst) recent[totals.granted++ % RECENT] = proof
      return true
    } catch {
      totals.failed++
      return false
    } finally {
      totals.slowest = Math.max(totals.slowest, Date.now() - began)
    }
  }
  const newProof = () => ({ key: newKey(), issuedAt: Date.now(), grants: 0 })

  async function work(_, worker) {
    for (let index = worker; isRunning; index++) {
      const proof = newProof()
      const verdicts = await Promise.all([offer(proof, index), offer(proof, index + 1)])
      const earlier = recent[Math.floor(Math.random() * RECENT)]
      if (earlier && index % 15 === 0) await offer(earlier, index)
      if (verdicts.includes(false)) await sleep(50)
    }
  }

  async function untilAllServe() {
    const deadline = Date.now() + RESUME_WITHIN
    while ((await Promise.all(stores.map((_, index) => offer(newProof(), index)))).includes(false)) {
      if (Date.now() > deadline) throw new Error('Service did not resume')
      await sleep(100)
    }
  }
  async function untilGranted(count) {
    while (totals.granted < count) await Promise.all([untilAllServe(), sleep(100)])
  }

  const workers = Array.from({ length: WORKERS }, work)
  for (const [name, cause] of faults) {
    await untilGranted((target * ++totals.faults) / (faults.length + 1))
    const began = Date.now()
    await cause()
    // The last proofs before the fault are those that a database which has forgotten would take.
    const spentBefore = [...recent]
    await untilAllServe()
    const seconds = ((Date.now() - began) / 1000).toFixed(1)
    console.log(`${String(totals.granted).padStart(9)} granted: ${name}; serving after ${seconds} s`)
    while (spentBefore.length > 0) await Promise.all(spentBefore.splice(0, 1000).map(offer))
  }
  await untilGranted(target)
  isRunning = false
  await Promise.all(workers)
  await Promise.all(pools.map((pool) => pool.end()))
  return totals
}

/** Makes up to 2,000 claims a second that live for 2 s, and returns the table's size every 10 s. */
async function steadyLoad() {
  const pool = newPool()
  const store = postgresReplayStore(pool, { table: 'steady', timeout: 20_000 })
  const samples = []
  for (let tick = 1; tick <= 600; tick++) {
    const claims = Array.from({ length: 200 }, () => store.claim(crypto.randomUUID(), 2000, Date.now()))
    await Promise.all([...claims, sleep(100)])
    if (tick % 100 > 0) continue
    const [size] = await server.query(
      `SELECT count(*)::int AS rows, (pg_total_relation_size('steady') / 1024)::int AS kilobytes FROM steady`,
    )
    samples.push({ claims: tick * 200, ...size })
  }
  await pool.end()
  return samples
}

function plainInsert(pool) {
  pool.on('error', () => {})
  const sql = 'INSERT INTO control VALUES ($1) ON CONFLICT DO NOTHING'
  return { claim: async (key) => (await pool.query(sql, [key])).rowCount === 1 }
}

console.log('The store')
const schedule = [1, 2, 3].flatMap(() => Object.entries(FAULTS))
const store = await run((pool) => postgresReplayStore(pool), CLAIMS, schedule)
console.log('The control: a plain INSERT into an unlogged table')
await server.query('CREATE UNLOGGED TABLE control (key text PRIMARY KEY)')
await server.query('CHECKPOINT')
const control = await run(plainInsert, CLAIMS / 100, [['crashed', FAULTS.crashed]])
console.table({ store, control })
const sizes = await steadyLoad()
console.table(sizes)
await server.stop()

const problems = Object.entries({
  'a proof was granted twice': store.twice > 0,
  'a claim hung': store.slowest > SLOWEST_ALLOWED,
  'the run cannot see a double grant': control.twice === 0,
  // With no clean-up, the table would double between these two samples.
  'the table did not level off': sizes[5].kilobytes > 1.5 * sizes[2].kilobytes || sizes[5].rows > 20_000,
}).filter(([, happened]) => happened)
for (const [problem] of problems) console.error(`FAILED: ${problem}`)
process.exit(problems.length > 0 ? 1 : 0)
