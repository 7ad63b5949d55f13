import { withTimeout } from './with-timeout.ts'

const HEARTBEAT_MS = 100
/** How often a waiting request looks at the heartbeat. */
const POLL_MS = 250
/** A gap in the heartbeat of this length means that the call was dropped, or the process suspended. */
const MAX_GAP_MS = 1000
/** A call that has not settled by then is given up, so that it cannot count toward the limit for ever. */
const MAX_CALL_MS = 300_000

type Key = string | symbol

/** Makes a call. `wasSuspended` tells whether the process has been frozen since then, as on Lambda. */
type Start<Value> = (wasSuspended: () => boolean) => Promise<Value>

interface Call<Value> {
  /** The call's own failure is a result too, so this rejects only if the runtime has dropped the call. */
  settled: Promise<PromiseSettledResult<Value>>
  startedAt: number
  heartbeatAt: number
}

/**
 * Lets simultaneous requests share one call.
 *
 * When a request ends, workerd drops its I/O and timers, and runs none of its `catch` or `finally` blocks.
 * Another request that awaits its promise gets a rejection, or waits for ever, depending on the release and
 * the compatibility date. So a running call keeps a heartbeat. A request that joins it makes the call again
 * if the runtime rejects the promise or the heartbeat stops.
 */
export class SingleFlight<Value> {
  readonly #calls = new Map<Key, Call<Value>>()
  readonly #limit: number

  /** `limit` is the most calls that may run at once. A further one throws. */
  constructor(limit: number = Number.POSITIVE_INFINITY) {
    this.#limit = limit
  }

  /** Joins the running call with this key, or starts one. */
  async share(key: Key, start: Start<Value>): Promise<Value> {
    for (let call = this.#calls.get(key); call; call = this.#calls.get(key)) {
      const result = await join(call)
      if (result) return unwrap(result)
      this.#forget(key, call)
    }
    return unwrap(await this.#start(key, start))
  }

  /** Starts a call that no other request can join. It counts toward the limit. */
  runAlone(start: Start<Value>): Promise<Value> {
    return this.share(Symbol(), start)
  }

  /** For how many milliseconds the call with this key has run, or `undefined` if none is running. */
  ageOf(key: Key): number | undefined {
    const call = this.#calls.get(key)
    return call && !hasStopped(call) ? performance.now() - call.startedAt : undefined
  }

  async #start(key: Key, start: Start<Value>): Promise<PromiseSettledResult<Value>> {
    this.#makeRoom()
    const startedAt = performance.now()
    let hadGap = false
    const call: Call<Value> = {
      settled: Promise.allSettled([start(() => hadGap || hasStopped(call))]).then(([result]) => result),
      startedAt,
      heartbeatAt: startedAt,
    }
    const heartbeat = setInterval(() => {
      hadGap ||= hasStopped(call)
      call.heartbeatAt = performance.now()
      if (call.heartbeatAt - startedAt > MAX_CALL_MS) clearInterval(heartbeat)
    }, HEARTBEAT_MS)
    // A call that hangs must not keep the process alive. Outside Node and Bun, a timer is a number.
    heartbeat.unref?.()
    this.#calls.set(key, call)
    try {
      return await call.settled
    } finally {
      clearInterval(heartbeat)
      this.#forget(key, call)
    }
  }

  #makeRoom(): void {
    if (this.#calls.size < this.#limit) return
    for (const [key, call] of this.#calls) if (hasStopped(call)) this.#calls.delete(key)
    if (this.#calls.size >= this.#limit) throw new Error(`${this.#limit} calls are in flight`)
  }

  #forget(key: Key, call: Call<Value>): void {
    if (this.#calls.get(key) === call) this.#calls.delete(key)
  }
}

/**
 * The result of another request's call, or `undefined` if the runtime has dropped it.
 * A busy event loop delays this timer and the heartbeat alike, so it is not mistaken for a dropped call.
 */
async function join<Value>(call: Call<Value>): Promise<PromiseSettledResult<Value> | undefined> {
  try {
    for (let seen: number | undefined; seen !== call.heartbeatAt; ) {
      seen = call.heartbeatAt
      const result = await withTimeout(POLL_MS, call.settled)
      if (result) return result
    }
  } catch {}
  return undefined
}

function unwrap<Value>(result: PromiseSettledResult<Value>): Value {
  if (result.status === 'rejected') throw result.reason
  return result.value
}

function hasStopped({ heartbeatAt }: Call<unknown>): boolean {
  return performance.now() - heartbeatAt > MAX_GAP_MS
}
