import { fingerprintOf, randomSeed } from './fingerprint.ts'

const IN_USE_MS = 60_000
/** However crowded the cache is, a newcomer that comes often still gets in. */
const ADMITS_ONE_IN = 32
const OVERWRITES = 0.75
/** The collector does not run for less garbage than this many entries make. */
const LEAST_SIZE = 5000

/**
 * Decides which newcomers may evict an entry from a full cache. Eviction is dear: the entry stays in memory
 * until a full collection, and the collector is in no hurry, since it does not see a key's native memory.
 */
export class Admission {
  /** Some bits of the keys of recent newcomers, since one that never comes again is not worth a place. */
  readonly #seen: Int32Array
  readonly #seed = randomSeed()
  #uncollected = 0
  // Workers have it from the compatibility date 2025-05-05.
  readonly #collector = globalThis.FinalizationRegistry && new FinalizationRegistry(() => this.#uncollected--)
  #turnedAway = 0

  constructor(cacheSize: number) {
    this.#seen = new Int32Array(Math.max(cacheSize, LEAST_SIZE))
  }

  /** `idleFor` is how long the entry that would go has not been used, in milliseconds. */
  admits(key: string, idleFor: number): boolean {
    const [mark, place] = fingerprintOf(key, this.#seed)
    const slot = (place >>> 0) % this.#seen.length
    if (this.#seen[slot] !== mark) {
      // Not always, or two clients that share a slot and take turns would keep each other out.
      if (this.#seen[slot] === 0 || Math.random() < OVERWRITES) this.#seen[slot] = mark
      return false
    }
    // When more clients are active than fit, to evict for each of them would serve none.
    const isCrowded = idleFor < IN_USE_MS || this.#uncollected > this.#seen.length / 2
    if (isCrowded && ++this.#turnedAway % ADMITS_ONE_IN !== 0) return false
    this.#seen[slot] = 0
    return true
  }

  noteEvicted(entry: object): void {
    if (!this.#collector) return
    this.#collector.register(entry, undefined)
    this.#uncollected++
  }
}
