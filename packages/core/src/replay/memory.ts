import { fingerprintOf, randomSeed } from '../util/fingerprint.ts'
import * as option from '../util/option.ts'
import type { ReplayStore } from './store.ts'
import { ExpiryTable } from './table.ts'

export interface MemoryReplayStoreOptions {
  /** The most entries to hold. Default: 1,000,000. */
  maxEntries?: number
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

// One large table would stall the event loop each time it is compacted.
const SHARDS = 256

/**
 * A replay store in this process's memory. It protects one process or isolate only, and starts empty.
 * When full it throws, which gives 503: it never drops a live entry.
 *
 * @example
 * createVerifier({ issuer, audience, publicUrl, replay: memoryReplayStore({ maxEntries: 100_000 }) })
 */
export function memoryReplayStore(options: MemoryReplayStoreOptions = {}): ReplayStore {
  options = option.copy(options, 'options', ['maxEntries', 'now'])
  const maxEntries = option.integer(options.maxEntries ?? 1_000_000, 'maxEntries', 1)
  const now = option.callback(options.now, 'now') ?? (() => Date.now())
  const seed = randomSeed()
  const shards = Array.from({ length: SHARDS }, () => new ExpiryTable())
  const shardAt = (index: number): ExpiryTable => shards[(index >>> 0) % SHARDS] as ExpiryTable
  let size = 0
  let nextToCompact = 0

  function compact(shard: ExpiryTable, time: number): void {
    size -= shard.size
    shard.compact(time)
    size += shard.size
  }

  /** Compacts shards in turn until one more entry fits. That fails only if every entry is live. */
  function makeRoom(time: number): void {
    for (let tried = 0; tried < SHARDS && size >= maxEntries; tried++) {
      const shard = shardAt(nextToCompact++)
      if (shard.earliest < time) compact(shard, time)
    }
    if (size >= maxEntries) throw new Error(`the memory replay store is full (${maxEntries} entries)`)
  }

  return {
    claim(key, ttl) {
      const time = now()
      const fingerprint = fingerprintOf(key, seed)
      const shard = shardAt(fingerprint[1])
      if (shard.isLive(fingerprint, time)) return false
      // Such an entry would never expire.
      if (Number.isNaN(time + ttl)) throw new Error('the time or the ttl is not a number')
      makeRoom(time)
      if (shard.isCrowded) compact(shard, time)
      size -= shard.size
      shard.set(fingerprint, time + ttl)
      size += shard.size
      return true
    },
  }
}
