import { MAX_NEW_TENANTS, MAX_TENANTS } from '../model/limits.ts'
import { Cache } from '../util/cache.ts'
import { MEGABYTE } from '../util/memory-size.ts'

const TRIAL_MS = 5000
/** A source without its documents, which are in the `DocumentCache`. */
const SOURCE_BYTES = 4096

/**
 * The key sources of tenants, by name. A stranger's token can name a new one, so that is on trial until it
 * has verified a token. Few are on trial at once, each for some seconds, which bounds the fetches.
 */
export class Shelf<Source> {
  readonly #kept = new Cache<Source>(MAX_TENANTS, { maxBytes: 32 * MEGABYTE, bytesOf: () => SOURCE_BYTES })
  readonly #onTrial = new Map<string, { source: Source; since: number }>()
  readonly #now: () => number

  constructor(now: () => number) {
    this.#now = now
  }

  /** The source of this name, which `make` gives if it is new. Throws if there is no room for a new one. */
  take(name: string, make: () => Source): Source {
    const known = this.#kept.get(name) ?? this.#onTrial.get(name)?.source
    if (known) return known
    const [oldest] = this.#onTrial
    if (oldest && this.#onTrial.size >= MAX_NEW_TENANTS) {
      const isOver = Math.abs(this.#now() - oldest[1].since) >= TRIAL_MS
      if (!isOver) throw new Error(`the keys of ${MAX_NEW_TENANTS} new tenants have yet to verify a token`)
      this.#onTrial.delete(oldest[0])
    }
    const source = make()
    this.#onTrial.set(name, { source, since: this.#now() })
    return source
  }

  keep(name: string, source: Source): void {
    this.#onTrial.delete(name)
    this.#kept.set(name, source)
  }
}
