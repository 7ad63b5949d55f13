import { MAX_NEW_TENANTS, MAX_TENANTS } from '../model/limits.ts'
import { Cache } from '../util/cache.ts'
import { MEGABYTE } from '../util/memory-size.ts'

const UNVERIFIED_FOR_MS = 5000
/** A source without its documents, which are in the `DocumentCache`. */
const SOURCE_BYTES = 4096

/**
 * Caches the key sources of tenants. A forged token can name a new source, so a source counts as unverified
 * until it has verified a token. Only a few may be unverified at once, each for some seconds, which limits
 * the fetches that forged tokens can cause.
 */
export class TenantKeyCache<Source> {
  readonly #verified = new Cache<Source>(MAX_TENANTS, {
    maxBytes: 32 * MEGABYTE,
    bytesOf: () => SOURCE_BYTES,
  })
  readonly #unverified = new Map<string, { source: Source; since: number }>()
  readonly #now: () => number

  constructor(now: () => number) {
    this.#now = now
  }

  /** Returns the source with this name, or creates it. Throws if too many are unverified. */
  getOrCreate(name: string, make: () => Source): Source {
    const known = this.#verified.get(name) ?? this.#unverified.get(name)?.source
    if (known) return known
    const [oldest] = this.#unverified
    if (oldest && this.#unverified.size >= MAX_NEW_TENANTS) {
      const isOver = Math.abs(this.#now() - oldest[1].since) >= UNVERIFIED_FOR_MS
      if (!isOver) throw new Error(`the keys of ${MAX_NEW_TENANTS} new tenants have yet to verify a token`)
      this.#unverified.delete(oldest[0])
    }
    const source = make()
    this.#unverified.set(name, { source, since: this.#now() })
    return source
  }

  markVerified(name: string, source: Source): void {
    this.#unverified.delete(name)
    this.#verified.set(name, source)
  }
}
