import * as option from '../util/option.ts'
import type { ReplayStore } from './store.ts'

export interface MemoryReplayStoreOptions {
  /** The most entries to hold. Default: 1,000,000. */
  maxEntries?: number
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

// One large Map would stall the event loop each time it grows or compacts.
const SHARDS = 256
// Counted in these from the store's start, an expiry is a small integer that takes no heap of its own.
const TICK_MS = 10
// Each claim adds one entry and looks at several, so the sweep outruns the growth.
const SWEEP_PER_CLAIM = 4
const SWEEP_WHEN_FULL = 2048

/**
 * A replay store in this process's memory. It protects one process or isolate only, and starts empty.
 * When full it throws, which gives 503: it never drops a live entry.
 *
 * @example
 * createVerifier({ issuer, audience, publicUrl, replay: memoryReplayStore({ maxEntries: 100_000 }) })
 */
export function memoryReplayStore(options: MemoryReplayStoreOptions = {}): ReplayStore {
  option.members(options, 'options', ['maxEntries', 'now'])
  const maxEntries = option.integer(options.maxEntries ?? 1_000_000, 'maxEntries', 1)
  const now = option.callback(options.now, 'now') ?? (() => Date.now())
  const start = now()
  const shards = Array.from({ length: SHARDS }, () => new Map<string, number>())
  const shardAt = (index: number): Map<string, number> => shards[index % SHARDS] as Map<string, number>
  let size = 0
  let sweptIndex = 0
  let cursor = shardAt(sweptIndex).entries()

  function sweep(steps: number, tick: number): void {
    for (let step = 0; step < steps; step++) {
      const entry = cursor.next().value
      if (entry === undefined) {
        sweptIndex = (sweptIndex + 1) % SHARDS
        cursor = shardAt(sweptIndex).entries()
      } else if (entry[1] < tick) {
        shardAt(sweptIndex).delete(entry[0])
        size--
      }
    }
  }

  return {
    claim(key, ttl) {
      const elapsed = now() - start
      const tick = Math.floor(elapsed / TICK_MS)
      sweep(size < maxEntries ? SWEEP_PER_CLAIM : SWEEP_WHEN_FULL, tick)

      const shard = shardAt(spread(key))
      const expiry = shard.get(key)
      if (expiry !== undefined && !(expiry < tick)) return false
      if (expiry === undefined) {
        if (size >= maxEntries) throw new Error(`the memory replay store is full (${maxEntries} entries)`)
        size++
      }
      shard.set(key, Math.floor((elapsed + ttl) / TICK_MS))
      return true
    },
  }
}

/** Keys end in a hash, so their last characters spread them evenly. */
function spread(key: string): number {
  let sum = 0
  for (let at = Math.max(0, key.length - 4); at < key.length; at++) sum = sum * 31 + key.charCodeAt(at)
  return sum
}
