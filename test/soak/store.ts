// Ten million proofs go straight to the store, each to an ioredis and a node-redis instance at once and
// some again later, on all three topologies, while Redis is flushed, restarted and failed over.
// Meanwhile the
// application increments a counter of its own on each client that it shares with a store.
// EPOP_CLAIMS sets another number. EPOP_TOPOLOGY runs one topology's third, so that all can run side by side.
import { setTimeout as sleep } from 'node:timers/promises'
import { ReplayFenceError } from '@epop/core'
import { redisReplayStore } from '@epop/redis'
import { IOREDIS, NODE_REDIS } from '../../packages/redis/test/clients.ts'
import { TOPOLOGIES } from './faults.ts'

const CLAIMS = Number(process.env.EPOP_CLAIMS ?? 10_000_000)
const WORKERS = 512
const RECENT = 20_000
const CLOCK_SKEW = 500
const MAX_AGE = 30_000
const TTL = MAX_AGE + 10_000
const RESUME_WITHIN = 120_000
/** The faults in which the server closes sockets and keeps the counter. */
const CLOSES_SOCKETS = /sockets closed|failed over/

let serial = 0

/** Runs until `target` proofs are granted, with each of the topology's faults `passes` times on the way. */
async function run(start, target, fence, passes) {
  const { redis, faults, wait } = await start()
  // The default fence promises nothing for a clock that runs ahead, or for a loss that no process saw.
  const lead = fence === true ? 0 : CLOCK_SKEW
  if (fence === true) delete faults['flushed with no instance running']
  const newProof = () => ({
    key: String(serial++).padStart(43, 'k'),
    issuedAt: Date.now() + Math.floor(Math.random() * lead),
    grants: 0,
  })
  const totals = {
    proofs: 0,
    offers: 0,
    granted: 0,
    twice: 0,
    fenced: 0,
    failed: 0,
    faults: 0,
    slowest: 0,
    increments: 0,
    ranAhead: 0,
  }
  const recent = []
  const increments = []
  let isRunning = true
  let isCounterPaused = false

  const startInstances = () =>
    Promise.all(
      [IOREDIS, NODE_REDIS, IOREDIS, NODE_REDIS].map(async (library) => {
        const { client, close } = await library.open(redis)
        return { store: redisReplayStore(client, { fence, wait }), client, close }
      }),
    )
  let instances = await startInstances()
  const stopInstances = () => Promise.all(instances.map(({ close }) => close()))
  async function replaceInstances(meanwhile) {
    await stopInstances()
    await meanwhile()
    instances = await startInstances()
  }

  /** Gives whether there was a verdict. */
  async function offer(proof, index) {
    const began = Date.now()
    totals.offers++
    try {
      const isFirst = await instances[index % 4].store.claim(proof.key, TTL, proof.issuedAt, CLOCK_SKEW)
      if (isFirst && proof.grants++ > 0) totals.twice++
      else if (isFirst) recent[totals.granted++ % RECENT] = proof
      return true
    } catch (error) {
      totals[error instanceof ReplayFenceError ? 'fenced' : 'failed']++
      return false
    } finally {
      totals.slowest = Math.max(totals.slowest, Date.now() - began)
    }
  }
  const replay = (proof, index) => proof && Date.now() - proof.issuedAt < MAX_AGE && offer(proof, index)

  async function work() {
    while (isRunning) {
      const [proof, index] = [newProof(), totals.proofs++]
      const verdicts = await Promise.all([offer(proof, index), offer(proof, index + 1)])
      if (index % 15 === 0) await replay(recent[Math.floor(Math.random() * RECENT)], index)
      if (verdicts.includes(false)) await sleep(50)
    }
  }

  /** Until every instance is served by every master. */
  async function resumption() {
    const deadline = Date.now() + RESUME_WITHIN
    const tryOut = (_, index) => {
      const proof = newProof()
      totals.proofs++
      return Promise.all([offer(proof, index), offer(proof, index + 1)])
    }
    while ((await Promise.all(Array.from({ length: 80 }, tryOut))).flat().includes(false)) {
      if (Date.now() > deadline) throw new Error('Service did not resume')
      await sleep(100)
    }
  }
  async function untilGranted(count) {
    while (totals.granted < count) await Promise.all([resumption(), sleep(250)])
  }

  /**
   * ioredis resends a command when the server closes its socket, with or without a store. So the application
   * leaves nothing in flight across the faults that do that, and goes on through all others.
   */
  async function count(index) {
    let sent = 0
    while (isRunning) {
      if (!isCounterPaused) {
        totals.increments++
        sent++
        const reply = instances[index].client.incr(`counter:${index}`).then(
          (value) => {
            if (value > sent) totals.ranAhead++
          },
          () => {},
        )
        // A client that is closed or stuck may never answer.
        increments[index] = Promise.race([reply, sleep(10_000, undefined, { ref: false })])
        await increments[index]
      }
      await sleep(5)
    }
  }

  const workers = [...Array.from({ length: WORKERS }, work), ...instances.map((_, index) => count(index))]
  const schedule = Array.from({ length: passes }, () => Object.entries(faults)).flat()
  for (const [name, cause] of schedule) {
    await untilGranted((target * ++totals.faults) / (schedule.length + 1))
    await resumption()
    const [spentBefore, began] = [[...recent], Date.now()]
    isCounterPaused = CLOSES_SOCKETS.test(name)
    if (isCounterPaused) await Promise.all(increments)
    await cause(replaceInstances)
    isCounterPaused = false
    await resumption()
    const seconds = ((Date.now() - began) / 1000).toFixed(1)
    console.log(`${String(totals.granted).padStart(9)} granted: master ${name}; serving after ${seconds} s`)
    // These are the proofs that a Redis which has forgotten would take.
    while (spentBefore.length > 0) await Promise.all(spentBefore.splice(0, 1000).map(replay))
  }
  await untilGranted(target)
  isRunning = false
  await Promise.all(workers)
  await stopInstances()
  await redis.stop()
  return totals
}

const only = process.env.EPOP_TOPOLOGY
if (only && !(only in TOPOLOGIES)) throw new Error(`Choose from: ${Object.keys(TOPOLOGIES).join(', ')}`)
const results = {}
for (const [name, start] of Object.entries(TOPOLOGIES)) {
  if (only && name !== only) continue
  console.log(`${name}, with fence: 'strict'`)
  results[`${name}, strict`] = await run(start, Math.ceil(CLAIMS / 3), 'strict', 2)
  console.log(`${name}, with the default fence`)
  results[`${name}, default`] = await run(start, Math.ceil(CLAIMS / 50), true, 1)
}
const isSafe = Object.values(results).every(({ twice }) => twice === 0)
console.log('The control, with no fence')
results.control = await run(TOPOLOGIES.standalone, CLAIMS / 100, false, 1)
console.table(results)
const isHarmless = Object.values(results).every(({ ranAhead }) => ranAhead === 0)

if (!isSafe) console.error('FAILED: a proof was granted twice')
if (!isHarmless) console.error("FAILED: the application's counter ran ahead of what was sent")
if (results.control.twice === 0) console.error('FAILED: the run cannot see a double grant')
process.exit(isSafe && isHarmless && results.control.twice > 0 ? 0 : 1)
