import slotOf from 'cluster-key-slot'
import type { Driver } from './drivers/driver.ts'

export const SLOTS = 16384
/** Enough names to hit every slot. */
const MARKER_NAMES = 300_000

/** The first of `<stem>:0`, `<stem>:1`, … in the slot of `key`. A brace in the prefix would defeat a hash tag. */
export function keyInSlotOf(key: string, stem: string): string {
  const slot = slotOf(key)
  let serial = 0
  while (slotOf(`${stem}:${serial}`) !== slot) serial++
  return `${stem}:${serial}`
}

/** Names each Cluster master's marker key, and records when a slot comes under another marker. */
export class ClusterMarkers {
  readonly #driver: Driver
  readonly #stem: string
  #masters: (string | undefined)[] = []
  #keyByMaster = new Map<string | undefined, string>()
  readonly #keyBySlot: (string | undefined)[] = new Array(SLOTS)
  readonly #movedAt = new Map<number, number>()

  constructor(driver: Driver, stem: string) {
    this.#driver = driver
    this.#stem = stem
  }

  /** Undefined for a master that owns no slot, or not the slot of the prefix's hash tag. */
  keyAt(address: string): string | undefined {
    return this.#keyByMaster.get(address)
  }

  /** When the slot came under a marker that knows nothing of its past, by `performance.now()`. */
  movedAt(slot: number): number | undefined {
    return this.#movedAt.get(slot)
  }

  /** Catches up with the client's slot map. Given a slot, it does so only if that slot's master has changed. */
  update(changedSlot?: number): void {
    if (changedSlot !== undefined && this.#driver.masterOf(changedSlot) === this.#masters[changedSlot]) return
    this.#masters = Array.from({ length: SLOTS }, (_, slot) => this.#driver.masterOf(slot))
    this.#keyByMaster = this.#nameMarkers()
    for (const [slot, master] of this.#masters.entries()) {
      const [before, after] = [this.#keyBySlot[slot], this.#keyByMaster.get(master)]
      if (before && after && before !== after) this.#movedAt.set(slot, performance.now())
      this.#keyBySlot[slot] = after ?? before
    }
  }

  /** A master's marker is the first of `<stem>:0`, `<stem>:1`, … that it owns. A failover keeps the name. */
  #nameMarkers(): Map<string | undefined, string> {
    const hasHashTag = /^[^{]*\{[^}]+\}/.test(this.#stem)
    const wanted = hasHashTag ? 1 : new Set(this.#masters).size
    const keys = new Map<string | undefined, string>()
    for (let serial = 0; serial < MARKER_NAMES && keys.size < wanted; serial++) {
      const key = `${this.#stem}:${serial}`
      const master = this.#masters[slotOf(key)]
      if (!keys.has(master)) keys.set(master, key)
    }
    keys.delete(undefined)
    return keys
  }
}
