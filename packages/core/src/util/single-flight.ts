import { within } from './within.ts'

const BEAT_MS = 100
const WATCH_MS = 250
const SILENT_MS = 1000

interface Flight<Value> {
  outcome: Promise<Value>
  startedAt: number
  beatAt: number
}

/**
 * Calls that simultaneous requests share. When a request ends, workerd drops its I/O and timers, and a
 * promise that waits for them never settles. So a call beats while it lives, and whoever joins it watches
 * that beat on a timer of its own, and makes the call again if it stops.
 */
export class SingleFlight<Value> {
  readonly #flights = new Map<string, Flight<Value>>()
  readonly #limit: number

  constructor(limit: number = Number.POSITIVE_INFINITY) {
    this.#limit = limit
  }

  /** The outcome of the call under this key, which `start` makes if there is none. Throws at the limit. */
  async share(key: string, start: () => Promise<Value>): Promise<Value> {
    for (let flight = this.#flights.get(key); flight; flight = this.#flights.get(key)) {
      const landed = await watch(flight)
      if (landed) return landed.value
      this.#forget(key, flight)
    }
    this.#makeRoom()
    const startedAt = performance.now()
    const flight = { outcome: start(), startedAt, beatAt: startedAt }
    const heartbeat = setInterval(() => {
      flight.beatAt = performance.now()
    }, BEAT_MS)
    this.#flights.set(key, flight)
    try {
      return await flight.outcome
    } finally {
      clearInterval(heartbeat)
      this.#forget(key, flight)
    }
  }

  /** For how many milliseconds the call under this key has run; nothing if none seems to be running. */
  ageOf(key: string): number | undefined {
    const flight = this.#flights.get(key)
    return flight && !isSilent(flight) ? performance.now() - flight.startedAt : undefined
  }

  #makeRoom(): void {
    if (this.#flights.size < this.#limit) return
    for (const [key, flight] of this.#flights) if (isSilent(flight)) this.#flights.delete(key)
    if (this.#flights.size >= this.#limit) throw new Error(`${this.#limit} calls are in flight`)
  }

  #forget(key: string, flight: Flight<Value>): void {
    if (this.#flights.get(key) === flight) this.#flights.delete(key)
  }
}

/** Gives nothing if the beat stops. A busy event loop delays both timers, and keeps their order. */
async function watch<Value>(flight: Flight<Value>): Promise<{ value: Value } | undefined> {
  const landing = flight.outcome.then((value) => ({ value }))
  for (let seen: number | undefined; seen !== flight.beatAt; ) {
    seen = flight.beatAt
    const landed = await within(WATCH_MS, landing)
    if (landed) return landed
  }
  return undefined
}

function isSilent({ beatAt }: Flight<unknown>): boolean {
  return performance.now() - beatAt > SILENT_MS
}
