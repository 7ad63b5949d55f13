import type { Fingerprint } from '../util/fingerprint.ts'

const MIN_SLOTS = 8
const MAX_LOAD = 0.75

/**
 * Expiry times by fingerprint, with linear probing in typed arrays: a third of a `Map`'s memory, and
 * nothing for the garbage collector to trace. Entries leave only when `compact` copies the live ones.
 */
export class ExpiryTable {
  /** How many entries it holds, expired ones too. */
  size = 0
  /** No entry expires before this. */
  earliest: number = Number.POSITIVE_INFINITY
  #words = new Int32Array(3 * MIN_SLOTS)
  #expiries = new Float64Array(MIN_SLOTS)

  /** Whether `compact` must come before another `set`. */
  get isCrowded(): boolean {
    return this.size >= this.#expiries.length * MAX_LOAD
  }

  /** The comparison is written so that a broken clock finds every entry live. */
  isLive([a, b, c]: Fingerprint, now: number): boolean {
    const slot = this.#find(a, b, c)
    return this.#words[3 * slot] !== 0 && !((this.#expiries[slot] as number) < now)
  }

  set([a, b, c]: Fingerprint, expiry: number): void {
    const slot = this.#find(a, b, c)
    if (this.#words[3 * slot] === 0) this.size++
    this.#words[3 * slot] = a
    this.#words[3 * slot + 1] = b
    this.#words[3 * slot + 2] = c
    this.#expiries[slot] = expiry
    this.earliest = Math.min(this.earliest, expiry)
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
    this.size = 0
    this.earliest = Number.POSITIVE_INFINITY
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
