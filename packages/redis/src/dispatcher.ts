import { ReplayFenceError } from '@epop/core'
import slotOf from 'cluster-key-slot'
import { type Command, errorCode, type Reply, setEntry } from './commands.ts'
import { type Connection, ConnectionClosedError } from './connection.ts'
import type { Fences } from './fence/fences.ts'
import type { FenceMonitor } from './fence/monitor.ts'
import type { Settings } from './options.ts'
import type { ConnectionPool } from './pool.ts'

/** Milliseconds before a claim is tried again. */
const RETRY_DELAY = 20

/** One call of the store's `claim`. */
interface Claim {
  /** With every prefix. */
  readonly key: string
  /** The key's hash slot on Cluster, or else 0. */
  readonly slot: number
  readonly ttl: number
  /** The time that is compared with the fence. */
  readonly issuedAt: number
  /** A readiness probe is no evidence that the clock is right, and its entry is too brief to show data loss. */
  readonly isProbe: boolean
  /** By `performance.now()`. */
  readonly startedAt: number
  readonly resolve: (isFirst: boolean) => void
  readonly reject: (error: Error) => void
  /** Undefined once the claim is settled. */
  timer: NodeJS.Timeout | undefined
  /** The node that an `ASK` redirection named for the next try. */
  askAt: string | undefined
  /** An earlier try may have reached Redis, so an entry that is found may be this claim's own. */
  wasSent: boolean
}

/** Sends one store's claims to Redis in batches, and settles each by its deadline. All retries are here. */
export class Dispatcher {
  readonly #pool: ConnectionPool
  readonly #fences: Fences | undefined
  readonly #settings: Settings
  readonly #queued: Claim[] = []
  readonly #retrying: Claim[] = []
  // These are made once, so that a flood of refusals does not pay for a stack trace each.
  readonly #fenced = new ReplayFenceError(
    'Redis was flushed, restarted or replaced after the proof was issued',
  )
  readonly #closed = new Error('The Redis client is closed')
  readonly #overloaded: Error
  #timedOut: Error | undefined

  constructor(pool: ConnectionPool, fences: Fences | undefined, settings: Settings) {
    this.#pool = pool
    this.#fences = fences
    this.#settings = settings
    this.#overloaded = new Error(`More than ${settings.maxPending} claims are waiting for Redis`)
  }

  claim(key: string, ttl: number, issuedAt: number, isProbe = false): Promise<boolean> {
    if (!this.#pool.open()) return Promise.reject(this.#closed)
    this.#pool.unsettledClaims++
    // Timers count whole milliseconds, so one can fire up to a millisecond early.
    const delay = Math.min(this.#settings.timeout + 1, 2 ** 31 - 1)
    return new Promise((resolve, reject) => {
      const claim: Claim = {
        key,
        slot: this.#pool.driver.isCluster ? slotOf(key) : 0,
        ttl,
        issuedAt,
        isProbe,
        startedAt: performance.now(),
        resolve,
        reject,
        timer: setTimeout(() => this.#settle(claim, this.#timeoutError()), delay),
        askAt: undefined,
        wasSent: false,
      }
      // This runs after the I/O callbacks, so that the requests of all sockets share a batch.
      if (this.#queued.push(claim) === 1) setImmediate(() => this.#flush(this.#queued))
    })
  }

  /** Empties `queue`, with one batch for each master. */
  #flush(queue: Claim[]): void {
    const batches = new Map<string, Claim[]>()
    for (const claim of queue.splice(0)) {
      if (!claim.timer) continue
      this.#fences?.cluster?.update(claim.slot)
      const address = claim.askAt ?? this.#pool.driver.masterOf(claim.slot)
      if (address === undefined) this.#retry(claim)
      else if (batches.has(address)) batches.get(address)?.push(claim)
      else batches.set(address, [claim])
    }
    for (const [address, claims] of batches) {
      const connection = this.#pool.get(address)
      const capacity = connection?.capacity(this.#settings.maxPending, this.#settings.timeout) ?? 0
      for (const claim of claims.splice(capacity)) this.#retry(claim)
      if (!connection || claims.length === 0) continue
      this.#send(claims, connection, this.#fences?.monitorAt(address)).catch((error: Error) => {
        for (const claim of claims) this.#settle(claim, error)
      })
    }
  }

  async #send(claims: Claim[], connection: Connection, monitor: FenceMonitor | undefined): Promise<void> {
    const { timeout, wait } = this.#settings
    const commands: Command[] = []
    for (const { key, ttl, askAt } of claims) {
      if (askAt !== undefined) commands.push(['asking'])
      commands.push(setEntry(key, ttl))
    }
    let replies: Reply[]
    try {
      replies = await (monitor
        ? monitor.send(connection, commands, timeout, claims.length)
        : connection.send(commands, timeout, claims.length))
    } catch (error) {
      if (!(error instanceof ConnectionClosedError)) throw error
      for (const claim of claims) {
        claim.wasSent = true
        this.#retry(claim)
      }
      return
    }
    const setReplies = replies.filter((_, index) => commands[index]?.[0] === 'set')
    const written = claims.filter((claim, index) => this.#takeReply(claim, setReplies[index], monitor))
    if (wait > 0 && written.length > 0) await this.#confirm(connection)
    for (const claim of written) this.#settle(claim, true)
  }

  /** Returns true if the claim wrote its entry and may be granted. Otherwise it settles or retries it. */
  #takeReply(claim: Claim, reply: Reply | undefined, monitor: FenceMonitor | undefined): boolean {
    const redirection = this.#pool.driver.isCluster ? errorCode(reply) : undefined
    if (redirection === 'MOVED') this.#retry(claim)
    else if (reply instanceof Error && redirection !== 'ASK') {
      this.#pool.refreshSlots()
      this.#settle(claim, reply)
    } else if (!this.#passesFence(claim, monitor)) this.#settle(claim, this.#fenced)
    else if (reply instanceof Error) this.#retry(claim, reply.message.split(' ')[2])
    else if (reply === null) {
      this.#settle(claim, claim.wasSent && new Error('The connection to Redis was replaced in mid-claim'))
    } else if (reply !== 'OK') this.#settle(claim, new Error('Redis gave an unexpected reply to SET'))
    else {
      if (monitor && !claim.isProbe)
        monitor.lastEntry = { key: claim.key, expiresAt: claim.startedAt + claim.ttl }
      return true
    }
    return false
  }

  #passesFence({ slot, issuedAt, askAt, isProbe }: Claim, monitor: FenceMonitor | undefined): boolean {
    if (!this.#fences) return true
    if (this.#fences.predatesMove(slot, issuedAt)) return false
    // A master that is importing its first slot has no marker. The one that said ASK has checked the claim.
    return monitor
      ? monitor.fence.admits(issuedAt, this.#settings.fence === 'strict', isProbe)
      : askAt !== undefined
  }

  /** Throws unless enough replicas have all that was written on this connection. */
  async #confirm(connection: Connection): Promise<void> {
    const { wait, timeout } = this.#settings
    const count = await connection.waitForReplicas(wait, timeout)
    if (count instanceof Error) throw count
    if (!(Number(count) >= wait)) throw new Error(`${count} of ${wait} Redis replicas confirmed`)
  }

  #retry(claim: Claim, askAt?: string): void {
    if (!claim.timer) return
    claim.askAt = askAt
    if (askAt === undefined) this.#pool.refreshSlots()
    if (this.#pool.hasEnded) this.#settle(claim, this.#closed)
    else if (this.#retrying.length >= this.#settings.maxPending) this.#settle(claim, this.#overloaded)
    else if (this.#retrying.push(claim) === 1) setTimeout(() => this.#flush(this.#retrying), RETRY_DELAY)
  }

  #settle(claim: Claim, result: boolean | Error): void {
    if (!claim.timer) return
    clearTimeout(claim.timer)
    claim.timer = undefined
    this.#pool.unsettledClaims--
    if (result instanceof Error) claim.reject(result)
    // On a busy event loop, a late reply can be read before the timer fires.
    else if (performance.now() - claim.startedAt >= this.#settings.timeout) claim.reject(this.#timeoutError())
    else claim.resolve(result)
  }

  /** Says why the connection is down, since the store's connections have no other way to report it. */
  #timeoutError(): Error {
    const reason = this.#pool.error?.message
    const message = `Redis did not answer within ${this.#settings.timeout} ms${reason ? ` (${reason})` : ''}`
    if (this.#timedOut?.message !== message) this.#timedOut = new Error(message)
    return this.#timedOut
  }
}
