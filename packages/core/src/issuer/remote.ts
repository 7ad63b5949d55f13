import type { WaitUntil } from '../model/awaitable.ts'
import { messageOf } from '../util/printable.ts'
import { SingleFlight } from '../util/single-flight.ts'
import { within } from '../util/within.ts'

/** A document is refreshed after its `max-age`, kept within these bounds. Without one, the longest applies. */
const LIFETIME_MS = { shortest: 60_000, longest: 600_000 }
const COOLDOWN_MS = 5000
/** How long a refresh may hold up a request that has a copy. */
export const PATIENCE_MS = 400

/** Fetches the document. `maxAge` is in seconds. */
type Load<Value> = () => Promise<{ value: Value; maxAge?: number | undefined }>

export interface RemoteSettings {
  now: () => number
  /** How long after its fetch a document may serve while the issuer is down, in milliseconds. */
  maxStale: number
  onError: (message: string) => void
}

/**
 * A document kept in step with an issuer: one fetch at a time, a pause after each whatever its
 * outcome, and the last good copy through an outage. jose's remote key set lacks the last two.
 */
export class Remote<Value> {
  readonly #load: Load<Value>
  readonly #settings: RemoteSettings
  readonly #flights = new SingleFlight<void>()
  #good: { value: Value; at: number } | undefined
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

  /** Whether this is the latest copy, and not yet due for a refresh. */
  isCurrent(value: Value): boolean {
    return this.#goodWithin(this.#lifetime) === value
  }

  /** The document, refreshed if due. Throws when no copy may serve. */
  async get(waitUntil?: WaitUntil): Promise<Value> {
    const current = this.#goodWithin(this.#lifetime)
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
    return this.#good && this.#since(this.#good.at) < age ? this.#good.value : undefined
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
    const { now, onError } = this.#settings
    this.#cutShort++
    try {
      const { value, maxAge = Number.POSITIVE_INFINITY } = await this.#load()
      this.#lifetime = Math.min(Math.max(maxAge * 1000, LIFETIME_MS.shortest), LIFETIME_MS.longest)
      this.#good = { value, at: now() }
      this.#last = { at: now() }
      this.#cutShort = 0
    } catch (error) {
      this.#last = { at: now(), error: messageOf(error), wasSuspended: wasSuspended() }
      if (!this.#last.wasSuspended) this.#cutShort = 0
      onError(messageOf(error))
    }
  }
}
