import * as option from '../util/option.ts'
import { storesForObservers } from './observer-store.ts'
import type { ReplayStore } from './store.ts'
import { ExpiryHeap, ExpiryTable, fingerprintOf } from './table.ts'

export interface MemoryReplayStoreOptions {
  /** The most unexpired entries to hold. Default: 1,000,000. */
  maxEntries?: number
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

// One large table would stall the event loop each time it is compacted.
const SHARDS = 256

/**
 * A replay store in this process's memory. It protects one process or isolate only, and starts empty.
 * When it is full it throws, and the request gets a 503. It never drops an entry that has not expired.
 *
 * @example
 * createVerifier({ issuer, audience, publicUrl, replay: memoryReplayStore({ maxEntries: 100_000 }) })
 */
export function memoryReplayStore(options: MemoryReplayStoreOptions = {}): ReplayStore {
  options = option.copy(options, 'options', ['maxEntries', 'now'])
  const maxEntries = option.integer(options.maxEntries ?? 1_000_000, 'maxEntries', 1)
  const now = option.callback(options.now, 'now') ?? (() => Date.now())
  const store = createStore(maxEntries, now)
  storesForObservers.set(store, createStore(maxEntries, now))
  return store
}

function createStore(maxEntries: number, now: () => number): ReplayStore {
  const seed = Math.floor(Math.random() * 2 ** 31)
  const shards: ExpiryTable[] = []
  const expiries = new ExpiryHeap()
  // One error serves every refusal, because a new stack trace costs ten times as much as a claim.
  let fullError: Error | undefined

  return {
    claim(key, ttl) {
      const time = now()
      const fingerprint = fingerprintOf(key, seed)
      const index = (fingerprint[1] >>> 0) % SHARDS
      shards[index] ??= new ExpiryTable()
      const shard = shards[index]
      if (shard.isLive(fingerprint, time)) return false
      // Such an entry would never expire.
      if (Number.isNaN(time + ttl)) throw new Error('the time or the ttl is not a number')
      // One removal makes room for this entry. The second lets the heap shrink after a burst.
      expiries.removeOneExpired(time)
      expiries.removeOneExpired(time)
      if (expiries.size >= maxEntries) {
        fullError ??= new Error(`the memory replay store is full (${maxEntries} entries)`)
        throw fullError
      }
      if (shard.needsCompaction) shard.compact(time)
      shard.set(fingerprint, time + ttl)
      expiries.add(time + ttl)
      return true
    },
  }
}
