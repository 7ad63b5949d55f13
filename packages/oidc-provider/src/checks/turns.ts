/** A right to try a failed handover again. It is claimed in the replay store, so one request gets it. */
export interface Turn {
  id: string
  /** The deadline of the first attempt, in milliseconds. */
  until: number
}

/** Where instances tell each other of a turn. */
export interface SharedTurns {
  read(key: string): Promise<Turn | undefined>
  write(key: string, turn: Turn): Promise<void>
}

/** How recent handovers ended. This process remembers its own, since the shared storage may be what failed. */
export class Turns {
  readonly #own = new Map<string, { id: string | undefined; until: number }>()
  readonly #now: () => number
  readonly #shared: SharedTurns | undefined

  constructor(now: () => number, shared: SharedTurns | undefined) {
    this.#now = now
    this.#shared = shared
  }

  /** Only the holder of the latest turn may call this, and only if it hands out nothing. */
  async offer(key: string, until: number): Promise<void> {
    const turn = { id: crypto.randomUUID(), until }
    if (!this.#isOpen(turn)) return
    this.#remember(key, turn.id, until)
    // The caller reports the first fault. Without this write, other instances wait for the claim to lapse.
    await this.#shared?.write(key, turn).catch(() => {})
  }

  /** Turns that may still be free. */
  async offered(key: string): Promise<Turn[]> {
    const known = [this.#own.get(key), await this.#shared?.read(key)]
    return known.filter((turn): turn is Turn => turn?.id !== undefined && this.#isOpen(turn))
  }

  /** Notes that the handover succeeded. */
  close(key: string, until: number): void {
    this.#remember(key, undefined, until)
  }

  isClosed(key: string): boolean {
    return this.#own.has(key) && this.#own.get(key)?.id === undefined
  }

  #isOpen({ until }: { until: number }): boolean {
    return this.#now() < until
  }

  #remember(key: string, id: string | undefined, until: number): void {
    for (const [oldest, entry] of this.#own) {
      if (this.#isOpen(entry)) break
      this.#own.delete(oldest)
    }
    this.#own.set(key, { id, until })
  }
}
