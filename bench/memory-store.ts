import { hash } from 'node:crypto'
import { memoryReplayStore } from '@epop/core'
import { inRounds, table } from './measure.ts'

const TTL = 120_000
const CHUNK = 32

function bytesInUse(): number {
  if (!globalThis.gc) throw new Error('The benchmark needs --expose-gc')
  // Twice, since the first frees array buffers in the background.
  globalThis.gc()
  globalThis.gc()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/** Steady traffic on a simulated clock: `live` keys arrive within one lifetime, and as many expire. */
async function steadyState(
  live: number,
  maxEntries: number,
): Promise<Record<'bytes' | 'claim' | 'slowest', number>> {
  let time = 0
  let serial = 0
  const before = bytesInUse()
  const store = memoryReplayStore({ maxEntries, now: () => time })

  function claim(key: string): void {
    try {
      if (store.claim(key, TTL, time) !== true) throw new Error('A new key was refused')
    } catch (error) {
      if (maxEntries > live || !String(error).includes('is full')) throw error
    }
  }

  function run(count: number): { cpu: number; slowest: number } {
    let [cpu, slowest] = [0, 0]
    for (let done = 0; done < count; done += CHUNK) {
      const keys = Array.from({ length: CHUNK }, () => hash('sha256', String(serial++), 'base64url'))
      const [cpuStart, start] = [process.cpuUsage(), performance.now()]
      for (const key of keys) {
        time += TTL / live
        claim(key)
      }
      const elapsed = performance.now() - start
      const { user, system } = process.cpuUsage(cpuStart)
      cpu += user + system
      slowest = Math.max(slowest, elapsed)
    }
    return { cpu, slowest }
  }

  const filling = run(2 * live)
  const bytes = (bytesInUse() - before) / Math.min(live, maxEntries)
  const { cpu, slowest } = run(500_000)
  return { bytes, claim: cpu / 500_000, slowest: Math.max(slowest, filling.slowest) }
}

export async function memoryStoreReport(): Promise<string> {
  const { small, large, over } = await inRounds(
    {
      small: () => steadyState(100_000, 1_000_000),
      large: () => steadyState(990_000, 1_000_000),
      over: () => steadyState(1_010_000, 1_000_000),
    },
    3,
  )
  const head = [
    'Live entries',
    'Bytes per live entry',
    'CPU per claim, µs',
    `Slowest ${CHUNK} claims in a row, ms`,
  ]
  return table(head, [
    [100_000, small.bytes, small.claim.toFixed(2), small.slowest],
    [990_000, large.bytes, large.claim.toFixed(2), large.slowest],
    ['1,000,000, with 1% too many arriving', over.bytes, over.claim.toFixed(2), over.slowest],
  ])
}
