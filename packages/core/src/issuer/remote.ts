import type { WaitUntil } from '../model/awaitable.ts'
import { copyString, estimateBytes } from '../util/memory-size.ts'
import { messageOf } from '../util/printable.ts'
import { SingleFlight } from '../util/single-flight.ts'
import { within } from '../util/within.ts'
import type { Copy, DocumentCache } from './document-cache.ts'

/** A document is refreshed after its `max-age`, kept within these bounds. Without one, the longest applies. */
const LIFETIME_MS = { shortest: 60_000, longest: 600_000 }
const COOLDOWN_MS = 5000
/** An error's message can quote a URL of any length from the issuer's metadata. */
const MAX_ERROR_LENGTH = 1000
/** How long a refresh may hold up a request that has a copy. */
export const PATIENCE_MS = 400

/** Fetches the document. `maxAge` is in seconds. `bytes` is needed for a value that is not plain JSON. */
type Load<Value> = () => Promise<{ value: Value; maxAge?: number | undefined; bytes?: number }>

let instances = 0

export interface RemoteSettings {
  now: () => number
  /** How long after its fetch a document may serve while the issuer is down, in milliseconds. */
  maxStale: number
  onError: (message: string) => void
  /** For a tenant: the cache that holds the copy. A copy that it has evicted is fetched again. */
  documents?: DocumentCache | undefined
}

/**
 * A document kept in step with an issuer: one fetch at a time, a pause after each whatever its
 * outcome, and the last good copy through an outage. jose's remote key set lacks the last two.
 */
export class Remote<Value> {
  readonly #load: Load<Value>
  readonly #settings: RemoteSettings
  readonly #flights = new SingleFlight<void>()
  readonly #id = String(++instances)
  #ownCopy: Copy<Value> | undefined
  #lifetime = LIFETIME_MS.longest
  #last: { at: number; error?: string; wasSuspended?: boolean } | undefined
  /** Fetches in a row that the host dropped or froze when their request ended. */
  #cutShort = 0

  constructor(load: Load<Value>, settings: RemoteSettings) {
    this.#load = load
    this.#settings = settings
  }

  /** The copy that may serve without a fetch having to succeed. */
  get held(): Value | undefined {
    return this.#goodWithin(Math.max(LIFETIME_MS.longest, this.#settings.maxStale))
  }

  /** The latest copy, unless it is due for a refresh. */
  get current(): Value | undefined {
    return this.#goodWithin(this.#lifetime)
  }

  /** Records that the copy has helped to verify a token, which keeps it cached. */
  markUsed(): void {
    this.#settings.documents?.markUsed(this.#id)
  }

  get #good(): Copy<Value> | undefined {
    return this.#ownCopy ?? (this.#settings.documents?.get(this.#id) as Copy<Value> | undefined)
  }

  /** The document, refreshed if due. Throws when no copy may serve. */
  async get(waitUntil?: WaitUntil): Promise<Value> {
    const { current } = this
    if (current !== undefined) return current
    if (this.held !== undefined) await this.#updateBriefly(waitUntil)
    if (this.held === undefined) await this.#update()
    return this.held ?? this.#fail()
  }

  /** The newest document that the cooldown allows. Throws if the last fetch failed: then we cannot know. */
  async refresh(): Promise<Value> {
    await this.#update()
    return this.#good && this.#last?.error === undefined ? this.#good.value : this.#fail()
  }

  #fail(): never {
    throw new Error(this.#last?.error ?? 'no recent copy')
  }

  // Distance, not difference: a clock that is set back must not make a copy last longer.
  #since(time: number): number {
    return Math.abs(this.#settings.now() - time)
  }

  #goodWithin(age: number): Value | undefined {
    const good = this.#good
    return good && this.#since(good.at) < age ? good.value : undefined
  }

  async #update(): Promise<void> {
    const last = this.#last
    if (last && !last.wasSuspended && this.#since(last.at) < COOLDOWN_MS) return
    const fetch = (): Promise<void> => this.#flights.share('', (wasSuspended) => this.#fetch(wasSuspended))
    await fetch()
    // A fetch that failed because the process was frozen says nothing about the issuer.
    if (this.#last?.wasSuspended) await fetch()
  }

  /**
   * Gives a refresh a moment, and then lets it go on alone. Where it cannot outlive its request, each
   * try gets twice the time of the last, so that a slow issuer's withdrawn key still stops.
   */
  async #updateBriefly(waitUntil: WaitUntil | undefined): Promise<void> {
    const age = this.#flights.ageOf('')
    const patience = age === undefined ? PATIENCE_MS * 2 ** Math.min(this.#cutShort, 4) : PATIENCE_MS - age
    if (patience <= 0) return
    const update = this.#update()
    // Without the host's leave the refresh may be cut short, which is no reason to refuse a known key.
    try {
      waitUntil?.(update)
    } catch {}
    await within(patience, update)
  }

  async #fetch(wasSuspended: () => boolean): Promise<void> {
    const { now, onError, documents } = this.#settings
    this.#cutShort++
    try {
      const { value, maxAge = Number.POSITIVE_INFINITY, bytes = estimateBytes(value) } = await this.#load()
      this.#lifetime = Math.min(Math.max(maxAge * 1000, LIFETIME_MS.shortest), LIFETIME_MS.longest)
      const copy = { value, at: now(), bytes }
      if (documents) documents.set(this.#id, copy)
      else this.#ownCopy = copy
      this.#last = { at: now() }
      this.#cutShort = 0
    } catch (error) {
      const message = copyString(messageOf(error).slice(0, MAX_ERROR_LENGTH))
      this.#last = { at: now(), error: message, wasSuspended: wasSuspended() }
      if (!this.#last.wasSuspended) this.#cutShort = 0
      onError(message)
    }
  }
}
