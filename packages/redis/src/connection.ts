import { type Command, errorCode, type Reply } from './commands.ts'
import { type Driver, type Duplicate, ignore } from './drivers/driver.ts'

/** Milliseconds between two calls of `tick`. */
export const TICK = 250
const CONNECT_TIMEOUT = 5000
/** How long a server may stay silent beyond the store's `timeout` before the connection is closed. */
const GRACE = 1500
/** A connection to a replica is kept this long, so that a server that stays one is not flooded with more. */
const MIN_LIFETIME = 1000

/** The connection closed before the reply came. Redis may or may not have run the commands. */
export class ConnectionClosedError extends Error {
  override readonly message = 'The connection to Redis closed before it answered'
}

/** One socket to one master, owned by the store. Once closed it stays closed, and the pool opens another. */
export class Connection {
  readonly openedAt: number = performance.now()
  wasReady = false
  closedBy: Error | undefined
  /** Ticks since the last reply, or since the first command after a pause. */
  quietTicks = 0
  #client: Duplicate | undefined
  #pendingBatches = 0
  #pendingClaims = 0
  #quietSince = 0
  #silenceLimit = CONNECT_TIMEOUT
  /** By arguments, the `WAIT` that has not been sent yet. */
  readonly #nextWait = new Map<string, Promise<Reply>>()
  #lastWait: Promise<unknown> = Promise.resolve()

  constructor(driver: Driver, address: string, onReady: () => void) {
    this.#connect(driver, address, onReady).catch((error) => this.close(error))
  }

  async #connect(driver: Driver, address: string, onReady: () => void): Promise<void> {
    const client = await driver.duplicate(address, (error) => this.close(error))
    if (this.closedBy) return client.destroy()
    this.#client = client
    await client.connect()
    if (this.closedBy) return
    this.wasReady = true
    onReady()
  }

  get isReady(): boolean {
    return this.wasReady && !this.closedBy
  }

  /** How many more claims may be sent. A command stays in the client's memory until it is answered. */
  capacity(maxPending: number, timeout: number): number {
    const isSilent = this.#pendingBatches > 0 && performance.now() - this.#quietSince >= timeout
    return isSilent || !this.isReady ? 0 : Math.max(0, maxPending - this.#pendingClaims)
  }

  /** Sends one pipeline for `claims` claims. Rejects with a `ConnectionClosedError` unless all is answered. */
  async send(commands: Command[], timeout: number, claims: number = 0): Promise<Reply[]> {
    if (!this.#client || this.closedBy) throw new ConnectionClosedError()
    if (this.#pendingBatches++ === 0) {
      this.#noteActivity()
      this.#silenceLimit = 0
    }
    this.#silenceLimit = Math.max(this.#silenceLimit, timeout + GRACE)
    this.#pendingClaims += claims
    const replies = await this.#client.send(commands).catch((error: Error) => [error])
    this.#pendingBatches--
    this.#pendingClaims -= claims
    this.#noteActivity()

    const clientError = replies.find((reply) => reply instanceof Error && !errorCode(reply))
    if (clientError) this.close(clientError as Error)
    if (this.closedBy) throw new ConnectionClosedError()
    // After a failover or a change of credentials, only a new connection to the same address can succeed.
    const code = errorCode(replies[0])
    if ((code === 'READONLY' || code === 'NOAUTH') && performance.now() - this.openedAt >= MIN_LIFETIME) {
      this.close(replies[0] as Error)
    }
    return replies
  }

  /**
   * Gives the number of replicas that have every write made so far. `WAIT` blocks the connection, so one
   * runs at a time, and all callers that arrive meanwhile share the next.
   */
  waitForReplicas(count: number, timeout: number): Promise<Reply> {
    // Half of the timeout leaves time for the write before, and for a refusal that says why.
    const command: Command = ['wait', String(count), String(Math.ceil(timeout / 2))]
    const key = command.join()
    let next = this.#nextWait.get(key)
    if (!next) {
      next = this.#lastWait.then(async () => {
        this.#nextWait.delete(key)
        return (await this.send([command], timeout))[0] ?? null
      })
      this.#nextWait.set(key, next)
      this.#lastWait = next.catch(ignore)
    }
    return next
  }

  /**
   * Closes the connection if Redis has been silent for too long. Silence is counted in ticks, not read from
   * a clock, so that a stall of our own event loop counts as one tick however long it lasts.
   */
  tick(): void {
    const isWaiting = !this.wasReady || this.#pendingBatches > 0
    if (this.quietTicks++ * TICK >= this.#silenceLimit && isWaiting) this.close(new Error('Redis was silent'))
  }

  close(reason: Error): void {
    if (this.closedBy) return
    this.closedBy = reason
    this.#client?.destroy()
  }

  #noteActivity(): void {
    this.quietTicks = 0
    this.#quietSince = performance.now()
  }
}
