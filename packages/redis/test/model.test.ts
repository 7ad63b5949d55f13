// Drives real stores through random faults, on a simulated Redis. EPOP_MODEL_RUNS sets the number of runs.
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { redisReplayStore } from '../src/index.ts'
import { SimulatedClient, SimulatedRedis } from './simulated-redis.ts'

const SKEW = 6000
const MAX_AGE = 20_000
const HOUR = 3600_000
const INSTANCES = 3
/**
 * The fence's margin, a date that is up to SKEW ahead of the true time or 5 s ahead of that, and the time to
 * replace a silent connection.
 */
const RESUMES_WITHIN = 2 * SKEW + SKEW + 5000 + 4000

const instance = fc.nat(INSTANCES - 1)
/** Any two instances' clocks are within SKEW of each other. */
const instanceOffset = fc.constantFrom(0, SKEW, SKEW / 2, SKEW - 1000)
const step = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields })
const weighted = (weight, arbitrary) => ({ weight, arbitrary })

const steps = fc.array(
  fc.oneof(
    // A client's clock, relative to the instance that it calls.
    weighted(8, step('spend', { instance, lead: fc.constantFrom(SKEW, SKEW - 1000, 0, -3000) })),
    weighted(4, step('replay', { instance })),
    weighted(6, step('wait', { ms: fc.constantFrom(1, 5, 300, 1500, SKEW, 2 * SKEW + 1) })),
    weighted(2, step('flush')),
    weighted(3, step('flushAndReplayAtNewProcess', { instance, offset: instanceOffset })),
    weighted(2, step('restart', { fromCopy: fc.boolean() })),
    weighted(2, step('replaceProcess', { instance, offset: instanceOffset })),
    weighted(2, step('setLatency', { instance, ms: fc.constantFrom(1, 200, 900, 4000) })),
    weighted(2, step('flushAndHoldWrite', { instance })),
    weighted(2, step('flushAndDeliverWrites', { instance, offset: instanceOffset })),
    weighted(1, step('save')),
    weighted(1, step('failOver')),
    weighted(1, step('closeSockets')),
    weighted(1, step('stopProcess', { instance })),
    weighted(1, step('flushWithNoProcess')),
    weighted(1, step('setClockAhead', { instance })),
    weighted(1, step('editMarker', { ahead: fc.constantFrom(4000, 200_000, HOUR) })),
  ),
  { minLength: 10, maxLength: 30, size: 'max' },
)

class World {
  redis = new SimulatedRedis()
  proofs = []
  processes = []
  heldWrites = []

  /** The hosts' clocks, which `Date.now()` reads, are `hostError` off. Each verifier's `now` corrects that. */
  constructor(hostError, offsets) {
    this.trueTime = () => Date.now() - hostError
    offsets.forEach((offset, index) => {
      this.replaceProcess({ instance: index, offset })
    })
  }

  replaceProcess({ instance, offset }) {
    if (this.processes[instance]) this.stopProcess({ instance })
    const client = new SimulatedClient(this.redis)
    const store = redisReplayStore(client, { fence: 'strict' })
    const process = { client, store, offset, error: 0, now: () => this.trueTime() + offset + process.error }
    store.useClock(process.now)
    this.processes[instance] = process
  }

  stopProcess({ instance }) {
    this.processes[instance].client.status = 'end'
  }

  /** Does what the verifier does: only a fresh proof reaches the store. */
  async offer(proof, { store, now }) {
    const age = now() - proof.issuedAt
    if (age > MAX_AGE || age < -SKEW) return
    if (await store.claim(proof.key, MAX_AGE + 2 * SKEW, proof.issuedAt, SKEW).catch(() => false))
      proof.grants++
  }

  spend({ instance, lead }) {
    const process = this.processes[instance]
    const proof = {
      key: `${this.proofs.length}`,
      issuedAt: this.trueTime() + process.offset + lead,
      grants: 0,
    }
    this.proofs.push(proof)
    this.offer(proof, process)
    return proof
  }

  replay({ instance }) {
    for (const proof of this.proofs) this.offer(proof, this.processes[instance])
  }

  wait = ({ ms }) => vi.advanceTimersByTimeAsync(ms)
  flush = () => this.redis.data.clear()
  save = () => this.redis.save()
  restart = ({ fromCopy }) => this.redis.restart(fromCopy ? this.redis.copy : [])
  failOver = () => this.redis.failOverAndBack()
  closeSockets = () => this.redis.closeSockets()

  setLatency({ instance, ms }) {
    this.processes[instance].client.latency = ms
  }

  async flushWithNoProcess() {
    for (let instance = 0; instance < INSTANCES; instance++) this.stopProcess({ instance })
    await this.wait({ ms: 300 })
    this.flush()
    this.processes.forEach(({ offset }, instance) => {
      this.replaceProcess({ instance, offset })
    })
  }

  /** One process notices the flush, and a new one has only the marker to go by. */
  async flushAndReplayAtNewProcess({ instance, offset }) {
    this.flush()
    this.spend({ instance, lead: 0 })
    await this.wait({ ms: 5 })
    this.replaceProcess({ instance, offset })
    this.replay({ instance })
  }

  /** One process notices a flush, and its write of the marker is delayed on the way to Redis. */
  async flushAndHoldWrite({ instance }) {
    const { client } = this.processes[instance]
    client.heldWrites = this.heldWrites
    this.flush()
    this.spend({ instance, lead: 0 })
    await this.wait({ ms: 5 })
    client.heldWrites = undefined
  }

  /** The delayed writes arrive after another flush, and a new process has only the marker to go by. */
  async flushAndDeliverWrites({ instance, offset }) {
    this.flush()
    this.spend({ instance, lead: 0 })
    await this.wait({ ms: 5 })
    for (const write of this.heldWrites.splice(0)) this.redis.run(write)
    this.replaceProcess({ instance, offset })
    this.replay({ instance })
  }

  setClockAhead({ instance }) {
    this.processes[instance].error = HOUR
  }

  editMarker({ ahead }) {
    this.redis.run(['set', 'epop:fence', `edited,${this.trueTime() + ahead},lost,`])
  }

  /** Ends every fault. A process that still runs is not restarted. */
  repair() {
    this.processes.forEach((process, instance) => {
      process.error = 0
      process.client.latency = 1
      if (process.client.status === 'end') this.replaceProcess({ instance, offset: process.offset })
    })
  }

  /** Gives, for each instance, whether it grants a new proof from a client with the true time. */
  async isServing() {
    const proofs = this.processes.map(({ offset }, instance) => this.spend({ instance, lead: -offset }))
    await this.wait({ ms: 100 })
    return proofs.map(({ grants }) => grants === 1)
  }
}

afterEach(() => vi.useRealTimers())

test('with a strict fence no proof is granted twice, and service resumes in time', {
  timeout: 0,
}, async () => {
  let granted = 0
  const offsets = fc.array(instanceOffset, { minLength: INSTANCES, maxLength: INSTANCES })
  const property = fc.asyncProperty(
    fc.constantFrom(0, -45_000),
    offsets,
    steps,
    async (error, offsets, steps) => {
      vi.useFakeTimers({ now: 1_800_000_000_000 })
      const world = new World(error, offsets)
      await world.wait({ ms: 3 * SKEW })
      for (const step of steps) {
        await world[step.type](step)
        await world.wait({ ms: 3 })
      }
      granted += world.proofs.filter(({ grants }) => grants > 0).length
      world.repair()
      for (let instance = 0; instance < INSTANCES; instance++) world.replay({ instance })
      // A flush is noticed at the next claim, and a reply may still be on its way.
      await world.isServing()
      await world.wait({ ms: 3000 })
      await world.isServing()
      await world.wait({ ms: RESUMES_WITHIN - 3200 })
      const isServing = await world.isServing()
      vi.useRealTimers()

      expect(
        world.proofs.filter(({ grants }) => grants > 1),
        'proofs granted twice',
      ).toEqual([])
      expect(isServing, 'instances that serve').toEqual([true, true, true])
    },
  )
  const numRuns = Number(process.env.EPOP_MODEL_RUNS ?? 150)
  // Random sequences are slow to find this one.
  const delayedWrite = [
    { type: 'flushAndHoldWrite', instance: 0 },
    { type: 'spend', instance: 1, lead: 0 },
    { type: 'wait', ms: 2 * SKEW + 1 },
    { type: 'spend', instance: 1, lead: SKEW },
    { type: 'flushAndDeliverWrites', instance: 1, offset: 0 },
  ]
  await fc.assert(property, { seed: 1, numRuns, examples: [[0, [0, 0, 0], delayedWrite]] })
  // A fence that refused everything during the faults would pass the first check too.
  expect(granted).toBeGreaterThan(numRuns / 2)
})
