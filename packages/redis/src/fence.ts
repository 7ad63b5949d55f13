/**
 * Remembers which server held each hash slot, and when that last changed. A server that takes over
 * may lack what was spent before, so it cannot vouch for a proof issued until then.
 * Without Cluster there is one slot, 0.
 */
export class Fence {
  readonly #holders: (string | undefined)[]
  readonly #raisedAt: Float64Array

  constructor(slots: number) {
    this.#holders = Array.from({ length: slots })
    this.#raisedAt = new Float64Array(slots)
  }

  /** Notes that `server` holds `slot`. The first holder raises no fence. */
  observe(slot: number, server: string): void {
    const previous = this.#holders[slot]
    if (previous === server) return
    this.#holders[slot] = server
    if (previous !== undefined) this.#raisedAt[slot] = Date.now()
  }

  /** Whether an answer from `server` about a proof issued at `issuedAt` can be believed. */
  admits(slot: number, server: string, issuedAt: number): boolean {
    this.observe(slot, server)
    const raisedAt = this.#raisedAt[slot]
    return !raisedAt || issuedAt > raisedAt
  }
}
