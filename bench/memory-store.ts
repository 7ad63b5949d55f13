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

/** Steady traffic on a simulated clock: `live` entries at all times, as many expiring as arriving. */
async function steadyState(live: number): Promise<Record<'bytes' | 'claim' | 'slowest', number>> {
  let time = 0
  let serial = 0
  const before = bytesInUse()
  const store = memoryReplayStore({ maxEntries: 2 * live, now: () => time })

  function run(count: number): { total: number; slowest: number } {
    let [total, slowest] = [0, 0]
    for (let done = 0; done < count; done += CHUNK) {
      const keys = Array.from({ length: CHUNK }, () => hash('sha256', String(serial++), 'base64url'))
      const start = performance.now()
      for (const key of keys) {
        time += TTL / live
        if (store.claim(key, TTL, time) !== true) throw new Error('A new key was refused')
      }
      const elapsed = performance.now() - start
      total += elapsed
      slowest = Math.max(slowest, elapsed)
    }
    return { total, slowest }
  }

  const filling = run(2 * live)
  const bytes = (bytesInUse() - before) / live
  const { total, slowest } = run(500_000)
  return { bytes, claim: (total * 1000) / 500_000, slowest: Math.max(slowest, filling.slowest) }
}

export async function memoryStoreReport(): Promise<string> {
  const { small, large } = await inRounds(
    { small: () => steadyState(100_000), large: () => steadyState(1_000_000) },
    3,
  )
  const head = [
    'Live entries',
    'Bytes per live entry',
    'Time per claim, µs',
    `Slowest ${CHUNK} claims in a row, ms`,
  ]
  return table(head, [
    [100_000, small.bytes, small.claim.toFixed(2), small.slowest],
    [1_000_000, large.bytes, large.claim.toFixed(2), large.slowest],
  ])
}
