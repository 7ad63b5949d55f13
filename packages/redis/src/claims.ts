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
  /** Its index among the open claims, or -1. */
  place: number
  readonly resolve: (first: boolean) => void
  readonly reject: (error: Error) => void
}

/**
 * Answers each claim once, and by its deadline. One timer serves all. It need not keep the process alive:
 * an open claim waits on a socket, or on the timer of its next try.
 */
export class OpenClaims {
  // Not a Set: V8 keeps the tables that a busy Set has outgrown, and their claims, until a full collection.
  readonly #claims: Claim[] = []
  readonly #timeout: number
  #timer: NodeJS.Timeout | undefined

  constructor(timeout: number) {
    this.#timeout = timeout
  }

  add(claim: Claim): void {
    this.#timer ??= setTimeout(() => this.#expire(), this.#timeout).unref()
    claim.place = this.#claims.push(claim) - 1
  }

  get size(): number {
    return this.#claims.length
  }

  has(claim: Claim): boolean {
    return claim.place >= 0
  }

  settle(claim: Claim, verdict: boolean | Error): void {
    if (!this.has(claim)) return
    const last = this.#claims.pop() as Claim
    if (last !== claim) this.#claims[claim.place] = last
    last.place = claim.place
    claim.place = -1
    if (typeof verdict !== 'boolean') claim.reject(verdict)
    // On a busy event loop a late reply can come before the timer does.
    else if (performance.now() >= claim.deadline) claim.reject(this.#timedOut())
    else claim.resolve(verdict)
  }

  #expire(): void {
    const now = performance.now()
    const error = this.#timedOut()
    let next = Infinity
    for (const claim of [...this.#claims]) {
      if (claim.deadline <= now) this.settle(claim, error)
      else next = Math.min(next, claim.deadline)
    }
    this.#timer =
      next === Infinity ? undefined : setTimeout(() => this.#expire(), Math.ceil(next - now)).unref()
  }

  #timedOut(): Error {
    return new Error(`Redis did not answer within ${this.#timeout} ms`)
  }
}
