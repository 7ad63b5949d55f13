import { estimateBytes, heapLimit, MEGABYTE } from './memory-size.ts'

/** An entry, its slot in the map and its share of the map's spare room. */
const ENTRY_BYTES = 160
/** One cache may fill this share of the heap. */
const HEAP_SHARE = 1 / 8
const SWEEP_INTERVAL_MS = 10_000
/** A full cache takes one in so many of the new entries that it is offered. */
const ADMIT_ONE_IN = 32

export interface CacheOptions<Value> {
  /** The most memory to hold. Default: 4 MB. The cache uses less if the heap is small. */
  maxBytes?: number
  /** The memory that a value holds. The default suits parsed JSON. */
  bytesOf?(value: Value): number
}

/** A node of a circular list that runs from the least to the most recently written entry. */
class Entry<Value> {
  older: Entry<Value> = this
  newer: Entry<Value> = this
  weight = 0
  bytes = 0
  expiresAt = 0
  readonly key: string
  readonly value: Value

  constructor(key: string, value: Value) {
    this.key = key
    this.value = value
  }

  unlink(): void {
    this.older.newer = this.newer
    this.newer.older = this.older
  }

  moveBefore(next: Entry<Value>): void {
    this.unlink()
    this.older = next.older
    this.newer = next
    next.older.newer = this
    next.older = this
  }
}

/**
 * An LRU cache that is bounded both in entries and in bytes. Only a write marks an entry as used, so a request
 * that is refused changes nothing. There is no timer: writes remove the expired entries, every ten seconds.
 * Until then `get` still returns them, so expiry frees memory and is no check of validity.
 */
export class Cache<Value> {
  readonly #maxWeight: number
  readonly #options: CacheOptions<Value>
  readonly #entries = new Map<string, Entry<Value>>()
  readonly #end = new Entry('', undefined as Value)
  #heapShare: number | undefined
  #weight = 0
  #bytes = 0
  #sweptAt = 0
  #rejected = 0

  constructor(maxEntries: number, options: CacheOptions<Value> = {}) {
    this.#maxWeight = maxEntries
    this.#options = options
  }

  /** The estimated memory that the entries hold. */
  get bytes(): number {
    return this.#bytes
  }

  get(key: string): Value | undefined {
    return this.#entries.get(key)?.value
  }

  /**
   * Stores a value, and evicts what no longer fits. Call it again for a value that has grown.
   * An entry counts as `weight` entries. Times are in milliseconds.
   */
  set(key: string, value: Value, weight = 1, now = 0, expiresAt: number = Number.POSITIVE_INFINITY): void {
    this.#sweepIfDue(now)
    this.#store(key, value, weight, this.#measure(key, value), expiresAt)
  }

  /**
   * Like `set`, for a value that never grows, but a full cache rejects most new keys. With more active keys than
   * fit, plain LRU would evict each before its next use. Evicted public keys would also pile up, because the
   * garbage collector does not see their native memory.
   */
  offer(
    key: string,
    value: Value,
    weight: number,
    now: number,
    expiresAt: number = Number.POSITIVE_INFINITY,
  ): void {
    this.#sweepIfDue(now)
    const entry = this.#entries.get(key)
    if (entry && entry.value === value) {
      entry.expiresAt = expiresAt
      entry.moveBefore(this.#end)
      return
    }
    const bytes = this.#measure(key, value)
    const hasRoom = this.#fits(this.#weight + weight, this.#bytes + bytes)
    if (hasRoom || entry || ++this.#rejected % ADMIT_ONE_IN === 0) {
      this.#store(key, value, weight, bytes, expiresAt)
    }
  }

  delete(key: string): void {
    const entry = this.#entries.get(key)
    if (!entry) return
    this.#entries.delete(key)
    this.#weight -= entry.weight
    this.#bytes -= entry.bytes
    entry.unlink()
  }

  #store(key: string, value: Value, weight: number, bytes: number, expiresAt: number): void {
    const fits = this.#fits(weight, bytes)
    if (!fits || this.get(key) !== value) this.delete(key)
    if (!fits) return
    const entry = this.#entries.get(key) ?? new Entry(key, value)
    this.#entries.set(key, entry)
    this.#weight += weight - entry.weight
    this.#bytes += bytes - entry.bytes
    entry.weight = weight
    entry.bytes = bytes
    entry.expiresAt = expiresAt
    entry.moveBefore(this.#end)
    while (!this.#fits(this.#weight, this.#bytes)) this.delete(this.#end.newer.key)
  }

  #measure(key: string, value: Value): number {
    return ENTRY_BYTES + estimateBytes(key) + (this.#options.bytesOf ?? estimateBytes)(value)
  }

  #fits(weight: number, bytes: number): boolean {
    const { maxBytes = 4 * MEGABYTE } = this.#options
    if (weight > this.#maxWeight || bytes > maxBytes) return false
    // Reading the heap limit loads a module, so a small cache does not delay the first requests with it.
    if (bytes <= MEGABYTE) return true
    this.#heapShare ??= heapLimit() * HEAP_SHARE
    return bytes <= this.#heapShare
  }

  #sweepIfDue(now: number): void {
    if (!(Math.abs(now - this.#sweptAt) >= SWEEP_INTERVAL_MS)) return
    this.#sweptAt = now
    for (const { key, expiresAt } of this.#entries.values()) if (expiresAt < now) this.delete(key)
  }
}
