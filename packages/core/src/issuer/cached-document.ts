import type { WaitUntil } from '../model/awaitable.ts'
import { copyString, estimateBytes } from '../util/memory-size.ts'
import { messageOf } from '../util/printable.ts'
import { SingleFlight } from '../util/single-flight.ts'
import { withTimeout } from '../util/with-timeout.ts'
import type { Copy, DocumentCache } from './document-cache.ts'

/** A document is refreshed after its `max-age`, limited to this range. The default is the longest. */
const LIFETIME_MS = { shortest: 60_000, longest: 600_000 }
const COOLDOWN_MS = 5000
/** An error's message can quote a URL of any length from the issuer's metadata. */
const MAX_ERROR_LENGTH = 1000
/** How long a request waits for a refresh when an older copy is available. */
export const REFRESH_WAIT_MS = 400

/** Fetches the document. `maxAge` is in seconds. `bytes` is needed for a value that is not plain JSON. */
type Load<Value> = () => Promise<{ value: Value; maxAge?: number | undefined; bytes?: number }>

let instances = 0

export interface RefreshSettings {
  now: () => number
  /** How long after its fetch a document may be used while the issuer is down, in milliseconds. */
  maxStale: number
  onError: (message: string) => void
  /** For a tenant: the cache that holds the copy. A copy that it has evicted is fetched again. */
  documents?: DocumentCache | undefined
}

/**
 * A cached copy of an issuer's metadata or key set. There is one fetch at a time, a cooldown follows even a
 * failed fetch, and the last good copy is used during an outage. jose's remote key set lacks the last two.
 */
export class CachedDocument<Value> {
  readonly #load: Load<Value>
  readonly #settings: RefreshSettings
  readonly #inFlight = new SingleFlight<void>()
  readonly #id = String(++instances)
  #ownCopy: Copy<Value> | undefined
  #lifetime = LIFETIME_MS.longest
  #lastFetch: { at: number; error?: string; wasSuspended?: boolean } | undefined
  /** How many fetches in a row the platform dropped or froze because their request had ended. */
  #interruptions = 0

  constructor(load: Load<Value>, settings: RefreshSettings) {
    this.#load = load
    this.#settings = settings
  }

  /** The copy that may be used even if a refresh fails. */
  get usableCopy(): Value | undefined {
    return this.#copyNewerThan(Math.max(LIFETIME_MS.longest, this.#settings.maxStale))
  }

  /** The latest copy, unless it is due for a refresh. */
  get current(): Value | undefined {
    return this.#copyNewerThan(this.#lifetime)
  }

  /** Records that the copy has helped to verify a token, which keeps it cached. */
  markUsed(): void {
    this.#settings.documents?.markUsed(this.#id)
  }

  get #copy(): Copy<Value> | undefined {
    return this.#ownCopy ?? (this.#settings.documents?.get(this.#id) as Copy<Value> | undefined)
  }

  /** The document, refreshed if it is due. Throws if there is no usable copy. */
  async get(waitUntil?: WaitUntil): Promise<Value> {
    const { current } = this
    if (current !== undefined) return current
    if (this.usableCopy !== undefined) await this.#refreshInBackground(waitUntil)
    if (this.usableCopy === undefined) await this.#update()
    return this.usableCopy ?? this.#fail()
  }

  /** Fetches the document again, unless in the cooldown. Throws if the latest fetch failed. */
  async refresh(): Promise<Value> {
    await this.#update()
    return this.#copy && this.#lastFetch?.error === undefined ? this.#copy.value : this.#fail()
  }

  #fail(): never {
    throw new Error(this.#lastFetch?.error ?? 'no recent copy')
  }

  // The absolute value keeps a clock that is set back from making a copy last longer.
  #since(time: number): number {
    return Math.abs(this.#settings.now() - time)
  }

  #copyNewerThan(age: number): Value | undefined {
    const copy = this.#copy
    return copy && this.#since(copy.at) < age ? copy.value : undefined
  }

  async #update(): Promise<void> {
    const lastFetch = this.#lastFetch
    if (lastFetch && !lastFetch.wasSuspended && this.#since(lastFetch.at) < COOLDOWN_MS) return
    const fetch = (): Promise<void> => this.#inFlight.share('', (wasSuspended) => this.#fetch(wasSuspended))
    await fetch()
    // A fetch that failed because the process was frozen says nothing about the issuer.
    if (this.#lastFetch?.wasSuspended) await fetch()
  }

  /**
   * Waits briefly for a refresh, and then lets it continue in the background. On platforms that stop it when
   * the request ends, each attempt waits twice as long as the one before, so that a slow issuer's withdrawn
   * key still stops working.
   */
  async #refreshInBackground(waitUntil: WaitUntil | undefined): Promise<void> {
    const age = this.#inFlight.ageOf('')
    const wait =
      age === undefined ? REFRESH_WAIT_MS * 2 ** Math.min(this.#interruptions, 4) : REFRESH_WAIT_MS - age
    if (wait <= 0) return
    const update = this.#update()
    // If `waitUntil` throws, the refresh may be interrupted. That is no reason to refuse a known key.
    try {
      waitUntil?.(update)
    } catch {}
    await withTimeout(wait, update)
  }

  async #fetch(wasSuspended: () => boolean): Promise<void> {
    const { now, onError, documents } = this.#settings
    this.#interruptions++
    try {
      const { value, maxAge = Number.POSITIVE_INFINITY, bytes = estimateBytes(value) } = await this.#load()
      this.#lifetime = Math.min(Math.max(maxAge * 1000, LIFETIME_MS.shortest), LIFETIME_MS.longest)
      const copy = { value, at: now(), bytes }
      if (documents) documents.set(this.#id, copy)
      else this.#ownCopy = copy
      this.#lastFetch = { at: now() }
      this.#interruptions = 0
    } catch (error) {
      const message = copyString(messageOf(error).slice(0, MAX_ERROR_LENGTH))
      this.#lastFetch = { at: now(), error: message, wasSuspended: wasSuspended() }
      if (!this.#lastFetch.wasSuspended) this.#interruptions = 0
      onError(message)
    }
  }
}
