import { messageOf } from '../util/printable.ts'

const REFRESH_AFTER_MS = 600_000
const COOLDOWN_MS = 5000
const RETRY_PATIENCE_MS = 250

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
  readonly #load: () => Promise<Value>
  readonly #settings: RemoteSettings
  #good: { value: Value; at: number } | undefined
  #last: { at: number; error?: string } | undefined
  #pending: { done: Promise<void>; doneOrOverdue: Promise<unknown> } | undefined

  constructor(load: () => Promise<Value>, settings: RemoteSettings) {
    this.#load = load
    this.#settings = settings
  }

  /** Whether this is the latest copy, and not yet due for a refresh. */
  isCurrent(value: Value): boolean {
    return this.#goodWithin(REFRESH_AFTER_MS) === value
  }

  /** The document, refreshed if due. Throws when no copy may serve. */
  async get(): Promise<Value> {
    const current = this.#goodWithin(REFRESH_AFTER_MS)
    if (current !== undefined) return current
    const limit = Math.max(REFRESH_AFTER_MS, this.#settings.maxStale)
    // Once the issuer is known to be down, a request that has a copy does not sit out each retry.
    const canSkipWait = this.#last?.error !== undefined && this.#goodWithin(limit) !== undefined
    const pending = this.#fetchUnlessCoolingDown()
    await (canSkipWait ? pending?.doneOrOverdue : pending?.done)
    return this.#goodWithin(limit) ?? this.#fail()
  }

  /** The newest document that the cooldown allows. Throws if the last fetch failed: then we cannot know. */
  async refresh(): Promise<Value> {
    await this.#fetchUnlessCoolingDown()?.done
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

  #fetchUnlessCoolingDown(): { done: Promise<void>; doneOrOverdue: Promise<unknown> } | undefined {
    if (this.#pending || (this.#last && this.#since(this.#last.at) < COOLDOWN_MS)) return this.#pending
    const done = this.#fetch()
    const doneOrOverdue = new Promise((resolve) => {
      const timer = setTimeout(resolve, RETRY_PATIENCE_MS)
      done.then(() => resolve(clearTimeout(timer)))
    })
    this.#pending = { done, doneOrOverdue }
    return this.#pending
  }

  async #fetch(): Promise<void> {
    const { now, onError } = this.#settings
    try {
      const value = await this.#load()
      this.#good = { value, at: now() }
      this.#last = { at: now() }
    } catch (error) {
      this.#last = { at: now(), error: messageOf(error) }
      onError(messageOf(error))
    } finally {
      this.#pending = undefined
    }
  }
}
