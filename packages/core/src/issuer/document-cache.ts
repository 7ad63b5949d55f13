import { MAX_TENANTS } from '../model/limits.ts'
import { Cache } from '../util/cache.ts'
import { MEGABYTE } from '../util/memory-size.ts'

/** A fetched key set or metadata document. `at` is when it was fetched, and `bytes` is the memory that it holds. */
export interface Copy<Value = unknown> {
  value: Value
  at: number
  bytes: number
}

const bytesOf = ({ bytes }: Copy): number => bytes

/**
 * The fetched documents of all of a verifier's tenants. Nothing else holds them, so this bounds their memory.
 * A forged token can cause a fetch, so documents that have not helped to verify a token evict only each other.
 */
export class DocumentCache {
  readonly #used = new Cache<Copy>(2 * MAX_TENANTS, { maxBytes: 64 * MEGABYTE, bytesOf })
  readonly #unused = new Cache<Copy>(MAX_TENANTS, { maxBytes: 8 * MEGABYTE, bytesOf })

  get(id: string): Copy | undefined {
    return this.#used.get(id) ?? this.#unused.get(id)
  }

  set(id: string, copy: Copy): void {
    const cache = this.#used.get(id) ? this.#used : this.#unused
    cache.set(id, copy)
    if (!cache.get(id)) throw new Error("the tenant's document needs too much memory")
  }

  /** Records that the document has helped to verify a token. */
  markUsed(id: string): void {
    const copy = this.get(id)
    this.#unused.delete(id)
    if (copy) this.#used.set(id, copy)
  }
}
