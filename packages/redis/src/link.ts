import type { Claim } from './claims.ts'
import { isUnanswered, setEntry } from './commands.ts'
import type { Command, Connection } from './drivers/driver.ts'

/** How long past the deadline of a claim a socket may stay silent. */
const GRACE = 1500
/** A socket lives at least this long, so that a server that stays a replica is not hammered. */
const SHORTEST_LIFE = 1000

/** One socket of a connection. Notices when it falls silent, and then has the client replace it. */
export class Link {
  readonly connection: Connection
  readonly #generation: number
  readonly #timeout: number
  #keepUntil = performance.now() + SHORTEST_LIFE
  #unanswered = 0
  #silentSince: number | undefined
  #watchdog: NodeJS.Timeout | undefined

  constructor(connection: Connection, timeout: number) {
    this.connection = connection
    this.#generation = connection.generation()
    this.#timeout = timeout
  }

  /** False once the client has another socket, over which it may have sent our commands again. */
  isCurrent(): boolean {
    return this.connection.generation() === this.#generation
  }

  /** How many more claims may be sent. What is sent stays in the client's memory until it is answered. */
  room(limit: number): number {
    const isSilent = this.#silentSince !== undefined && performance.now() - this.#silentSince >= this.#timeout
    return isSilent || !this.connection.isReady() ? 0 : limit - this.#unanswered
  }

  /** A key as it must be passed to this client. */
  argument(key: string): string {
    return key.slice(this.connection.addedPrefix.length)
  }

  /** Sends commands on behalf of `claims` claims, and gives a reply or an Error for each command. */
  send(commands: Command[], claims = 0): Promise<unknown[]> {
    this.#unanswered += claims
    this.#silentSince ??= performance.now()
    this.watch()
    return this.connection.send(commands).then((replies) => {
      this.#unanswered -= claims
      if (!isUnanswered(replies[0])) this.#silentSince = this.#unanswered > 0 ? performance.now() : undefined
      return replies
    })
  }

  /** Sends a `SET` for each claim and then the `extra` commands. Gives their replies in that order. */
  set(claims: Claim[], extra: Command[] = []): Promise<unknown[]> {
    const commands: Command[] = []
    for (const { key, ttl, askAt } of claims) {
      if (askAt !== undefined) commands.push(['asking'])
      commands.push(setEntry(this.argument(key), ttl))
    }
    commands.push(...extra)
    const sent = this.send(commands, claims.length)
    if (commands.length === claims.length + extra.length) return sent
    return sent.then((replies) => replies.filter((_, index) => commands[index]?.[0] !== 'asking'))
  }

  /** Says that a claim is waiting for this socket. Neither a frozen server nor a dropped socket closes. */
  watch(): void {
    this.#watchdog ??= this.#checkIn(this.#timeout + GRACE)
  }

  /** Has the client replace the socket. */
  drop(): void {
    if (!this.isCurrent() || performance.now() < this.#keepUntil) return
    this.#keepUntil = performance.now() + SHORTEST_LIFE
    this.connection.reconnect()
  }

  #checkIn(delay: number): NodeJS.Timeout {
    // After a stall of our own, the replies that are waiting must be read first.
    return setTimeout(() => setImmediate(() => this.#check()), Math.min(delay, 2 ** 31 - 1)).unref()
  }

  #check(): void {
    this.#watchdog = undefined
    if (this.#silentSince === undefined && this.connection.isReady()) return
    const left = (this.#silentSince ?? -Infinity) + this.#timeout + GRACE - performance.now()
    if (left > 0) this.#watchdog = this.#checkIn(left)
    else this.drop()
  }
}
