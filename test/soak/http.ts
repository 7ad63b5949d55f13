// Three API processes share a Redis that is frozen, killed and failed over, while every
// proof goes to two of them at once and some again later. It fails if any proof is accepted twice.
import { Agent } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { send } from '../support/http.ts'
import { startApiProcess } from '../support/processes.ts'
import { startSentinel, until } from '../support/redis.ts'
import { dpop, epop, token } from '../support/signer.ts'

const PROOFS = Number(process.env.EPOP_PROOFS ?? 100_000)
const WORKERS = 32
const DEADLINE = Date.now() + 20 * 60_000
const SLOWEST_ALLOWED_MS = 5000
const GROWTH_ALLOWED = 1.25

const redis = await startSentinel(3000)
// A forced failover leaves two masters for a moment. Only WAIT keeps both from accepting one proof.
const client = { sentinels: redis.sentinels, name: redis.name }
const apis = await Promise.all([0, 1, 2].map((framework) => startApiProcess(framework, client, { wait: 1 })))
const agent = new Agent({ keepAlive: true })
const ntk = token({ exp: Date.now() / 1000 + 3600 })

const statuses = {}
const recent = []
const heaps = []
const totals = { proofs: 0, accepted: 0, acceptedTwice: 0, slowest: 0 }
let isRunning = true

async function present(proof, api) {
  const start = performance.now()
  const { status } = await send(apis[api % 3].port, { headers: proof.headers, agent })
  totals.slowest = Math.max(totals.slowest, performance.now() - start)
  statuses[status] = (statuses[status] ?? 0) + 1
  if (status === 200) totals[proof.wasAccepted ? 'acceptedTwice' : 'accepted']++
  proof.wasAccepted ||= status === 200
}

async function work() {
  while (isRunning) {
    const index = totals.proofs++
    const proof = { headers: (index % 2 ? epop : dpop)({ ntk, iat: Date.now() / 1000 }), wasAccepted: false }
    await Promise.all([present(proof, index), present(proof, index + 1)])
    // Spent proofs come back later, which is when a Redis that has forgotten would take them.
    if (proof.wasAccepted) recent[totals.accepted % 2000] = proof
    const earlier = recent[Math.floor(Math.random() * recent.length)]
    if (earlier && index % 4 === 0) await present(earlier, index + 2)
  }
}

const FAULTS = {
  async 'master frozen'() {
    const master = await redis.master()
    master.freeze()
    await sleep(2000)
    master.thaw()
  },
  async 'master killed and restarted empty'() {
    await (await redis.master()).restart()
  },
  async 'failover with the old master alive'() {
    await redis.failover()
  },
  async 'master killed, failover by the sentinel'() {
    const master = await redis.master()
    await master.kill()
    await until('a new master', async () => (await redis.master()) !== master)
    await master.restart()
  },
}

async function untilAccepted(count) {
  while (totals.accepted < count) {
    if (Date.now() > DEADLINE) throw new Error('The APIs did not resume in time')
    await sleep(100)
  }
  heaps.push(await Promise.all(apis.map((api) => api.heapUsed())))
}

const workers = Array.from({ length: WORKERS }, work)
const schedule = [...Object.entries(FAULTS), ...Object.entries(FAULTS)]
for (const [index, [name, cause]] of schedule.entries()) {
  await untilAccepted((PROOFS * (index + 1)) / (schedule.length + 1))
  console.log(`${String(totals.accepted).padStart(7)} accepted: ${name}`)
  await cause()
}
await untilAccepted(PROOFS)
isRunning = false
await Promise.all(workers)
for (const api of apis) api.stop()
await redis.stop()

const megabytes = (sample) => sample.map((bytes) => (bytes / 2 ** 20).toFixed(1)).join(', ')
console.log(`\n${totals.proofs} proofs, ${totals.accepted} accepted, ${totals.acceptedTwice} accepted twice`)
console.log(`Responses: ${JSON.stringify(statuses)}; the slowest took ${Math.round(totals.slowest)} ms`)
console.log(
  `Heap of each API in MiB: ${megabytes(heaps[0])} before the first fault, ${megabytes(heaps.at(-1))} at the end`,
)

const problems = Object.entries({
  'a proof was accepted twice': totals.acceptedTwice > 0,
  'a status other than 200, 401 and 503': Object.keys(statuses).some(
    (status) => !/^(200|401|503)$/.test(status),
  ),
  'a request hung': totals.slowest > SLOWEST_ALLOWED_MS,
  'memory grew': heaps.at(-1).some((bytes, api) => bytes > heaps[0][api] * GROWTH_ALLOWED),
}).filter(([, happened]) => happened)
for (const [problem] of problems) console.error(`FAILED: ${problem}`)
process.exit(problems.length > 0 ? 1 : 0)
