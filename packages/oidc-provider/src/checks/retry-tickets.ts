// A claim in the replay store cannot be released. So a request that fails while it holds one issues a retry
// ticket: a new key in the replay store, which exactly one later request can claim.

/** The right to retry a failed use of a credential. */
export interface RetryTicket {
  id: string
  /** The deadline of the first attempt, in milliseconds. It applies to every retry too. */
  deadline: number
}

/** Storage through which instances share their tickets. */
export interface TicketStore {
  read(key: string): Promise<RetryTicket | undefined>
  write(key: string, ticket: RetryTicket): Promise<void>
}

/** The outcomes of recent attempts. A process also keeps its own in memory, since storage may be what failed. */
export class RetryTickets {
  /** An entry without an id means that the attempt succeeded. */
  readonly #local = new Map<string, { id: string | undefined; deadline: number }>()
  readonly #now: () => number
  readonly #shared: TicketStore | undefined

  constructor(now: () => number, shared: TicketStore | undefined) {
    this.#now = now
    this.#shared = shared
  }

  /** Issues a ticket. Only the request that holds the latest claim may call this, and only if it returns no tokens. */
  async issue(key: string, deadline: number): Promise<void> {
    const ticket = { id: crypto.randomUUID(), deadline }
    if (!this.#isCurrent(ticket)) return
    this.#remember(key, ticket.id, deadline)
    // The caller reports the original error. If this write fails, other instances wait for the claim to expire.
    await this.#shared?.write(key, ticket).catch(() => {})
  }

  /** Returns the tickets that have not expired. Another request may already have claimed them. */
  async find(key: string): Promise<RetryTicket[]> {
    const known = [this.#local.get(key), await this.#shared?.read(key)]
    return known.filter(
      (ticket): ticket is RetryTicket => ticket?.id !== undefined && this.#isCurrent(ticket),
    )
  }

  recordSuccess(key: string, deadline: number): void {
    this.#remember(key, undefined, deadline)
  }

  hasSucceeded(key: string): boolean {
    return this.#local.has(key) && this.#local.get(key)?.id === undefined
  }

  #isCurrent({ deadline }: { deadline: number }): boolean {
    return this.#now() < deadline
  }

  #remember(key: string, id: string | undefined, deadline: number): void {
    for (const [oldest, entry] of this.#local) {
      if (this.#isCurrent(entry)) break
      this.#local.delete(oldest)
    }
    this.#local.set(key, { id, deadline })
  }
}
