// The data structures of the memory replay store.

const MIN_SLOTS = 8
const MAX_LOAD = 0.75

/** Three 32-bit words that stand for a key. The first is never zero, because zero marks a free slot. */
export type Fingerprint = readonly [number, number, number]

/**
 * Hashes a key to 95 bits. The hash need not be cryptographic: a collision could only cause a refusal.
 * The random seed keeps a client from choosing keys that all fall into one slot.
 */
export function fingerprintOf(key: string, seed: number): Fingerprint {
  let [a, b, c] = [seed, seed, seed]
  for (let at = 0; at < key.length; at++) {
    const code = key.charCodeAt(at)
    a = mix(a ^ code, 0x9e3779b1)
    b = mix(b ^ code, 0x85ebca6b)
    c = mix(c ^ code, 0xc2b2ae35)
  }
  return [a | 1, b, c]
}

function mix(word: number, oddFactor: number): number {
  const product = Math.imul(word, oddFactor)
  return product ^ (product >>> 15)
}

/**
 * A hash table from fingerprint to expiry time, with linear probing. Its typed arrays take a third of a `Map`'s
 * memory, and the garbage collector need not trace them. Expired entries stay until `compact` is called.
 */
export class ExpiryTable {
  /** The number of entries, including expired ones. */
  #size = 0
  #words = new Int32Array(3 * MIN_SLOTS)
  #expiries = new Float64Array(MIN_SLOTS)

  /** Whether `compact` must be called before the next `set`. */
  get needsCompaction(): boolean {
    return this.#size >= this.#expiries.length * MAX_LOAD
  }

  /** The comparison is written so that a broken clock finds every entry live. */
  isLive([a, b, c]: Fingerprint, now: number): boolean {
    const slot = this.#find(a, b, c)
    return this.#words[3 * slot] !== 0 && !((this.#expiries[slot] as number) < now)
  }

  set([a, b, c]: Fingerprint, expiry: number): void {
    const slot = this.#find(a, b, c)
    if (this.#words[3 * slot] === 0) this.#size++
    this.#words[3 * slot] = a
    this.#words[3 * slot + 1] = b
    this.#words[3 * slot + 2] = c
    this.#expiries[slot] = expiry
  }

  /** Drops what has expired, and leaves the table half full. */
  compact(now: number): void {
    const [words, expiries] = [this.#words, this.#expiries]
    const live: number[] = []
    for (let slot = 0; slot < expiries.length; slot++) {
      if (words[3 * slot] !== 0 && !((expiries[slot] as number) < now)) live.push(slot)
    }
    this.#expiries = new Float64Array(Math.max(MIN_SLOTS, 2 * live.length))
    this.#words = new Int32Array(3 * this.#expiries.length)
    this.#size = 0
    for (const slot of live) {
      this.set(
        [words[3 * slot], words[3 * slot + 1], words[3 * slot + 2]] as Fingerprint,
        expiries[slot] as number,
      )
    }
  }

  /** The slot that holds the fingerprint, or else the free one where it belongs. */
  #find(a: number, b: number, c: number): number {
    const words = this.#words
    const slots = this.#expiries.length
    for (let slot = (c >>> 1) % slots; ; slot = slot + 1 === slots ? 0 : slot + 1) {
      const first = words[3 * slot]
      if (first === 0 || (first === a && words[3 * slot + 1] === b && words[3 * slot + 2] === c)) return slot
    }
  }
}

/** A binary min-heap of expiry times. It tells how many entries are live without a scan of the tables. */
export class ExpiryHeap {
  readonly #times: number[] = []

  get size(): number {
    return this.#times.length
  }

  add(expiry: number): void {
    const times = this.#times
    let at = times.length
    for (let parent = (at - 1) >> 1; at > 0 && (times[parent] as number) > expiry; parent = (at - 1) >> 1) {
      times[at] = times[parent] as number
      at = parent
    }
    times[at] = expiry
  }

  /** Removes the earliest time, if it is before `now`. */
  removeOneExpired(now: number): void {
    const times = this.#times
    if (!((times[0] as number) < now)) return
    const last = times.pop() as number
    if (times.length === 0) return
    let at = 0
    for (let child = 1; child < times.length; child = 2 * at + 1) {
      if (child + 1 < times.length && (times[child + 1] as number) < (times[child] as number)) child++
      if ((times[child] as number) >= last) break
      times[at] = times[child] as number
      at = child
    }
    times[at] = last
  }
}
