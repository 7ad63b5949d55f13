/** A call of `claim` that has not been answered yet. */
export interface Claim {
  /** With every prefix. */
  readonly key: string
  /** The key's hash slot on Cluster, or else 0. */
  readonly slot: number
  readonly ttl: number
  readonly issuedAt: number
  readonly clockSkew: number
  /** On the clock of `performance.now()`. */
  readonly deadline: number
  /** The node that an `ASK` redirection named for the next try. */
  askAt: string | undefined
  /** An earlier try may have reached Redis, so an entry that is found may be this claim's own. */
  wasSentBefore: boolean
  readonly resolve: (first: boolean) => void
  readonly reject: (error: Error) => void
}

/**
 * Answers each claim once, and by its deadline. They fall due in order, so one timer serves all. It need
 * not keep the process alive: an open claim waits on a socket, or on the timer of its next try.
 */
export class OpenClaims {
  readonly #claims = new Set<Claim>()
  readonly #timeout: number
  #timer: NodeJS.Timeout | undefined

  constructor(timeout: number) {
    this.#timeout = timeout
  }

  add(claim: Claim): void {
    this.#timer ??= setTimeout(() => this.#expire(), this.#timeout).unref()
    this.#claims.add(claim)
  }

  get size(): number {
    return this.#claims.size
  }

  has(claim: Claim): boolean {
    return this.#claims.has(claim)
  }

  settle(claim: Claim, verdict: boolean | Error): void {
    if (!this.#claims.delete(claim)) return
    if (typeof verdict !== 'boolean') claim.reject(verdict)
    // On a busy event loop a late reply can come before the timer does.
    else if (performance.now() >= claim.deadline) claim.reject(this.#timedOut())
    else claim.resolve(verdict)
  }

  #expire(): void {
    this.#timer = undefined
    const now = performance.now()
    const error = this.#timedOut()
    for (const claim of this.#claims) {
      if (claim.deadline > now) {
        this.#timer = setTimeout(() => this.#expire(), Math.ceil(claim.deadline - now)).unref()
        return
      }
      this.settle(claim, error)
    }
  }

  #timedOut(): Error {
    return new Error(`Redis did not answer within ${this.#timeout} ms`)
  }
}
