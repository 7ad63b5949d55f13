import slotOf from 'cluster-key-slot'
import type { SlotMap } from './drivers/driver.ts'

const SLOTS = 16384
const REFRESH_EVERY = 250
/** Enough names to hit every slot. */
const MARKER_NAMES = 300_000

/** Which master owns which keys, and under which name it keeps its marker. */
export class ClusterLayout {
  readonly #map: SlotMap
  readonly #markerStem: string
  #owners: (string | undefined)[] = []
  #markerKeys = new Map<string | undefined, string | undefined>()
  /** For each slot, the marker that guards it, and when that last changed. */
  readonly #guardedBy: (string | undefined)[] = new Array(SLOTS)
  readonly #movedAt = new Float64Array(SLOTS)
  #refreshAt = 0

  constructor(map: SlotMap, markerStem: string) {
    this.#map = map
    this.#markerStem = markerStem
  }

  slotOf(key: string): number {
    return slotOf(key)
  }

  ownerOf(slot: number): string | undefined {
    const owner = this.#map.ownerOf(slot)
    if (owner !== this.#owners[slot]) this.masters()
    return owner
  }

  /** Undefined for a master that owns no slot, or not that of the prefix's hash tag. */
  markerKeyAt(address: string | undefined): string | undefined {
    return this.#markerKeys.get(address)
  }

  /** When the slot came under another marker, which knows nothing of its past. 0 if never. */
  movedAt(slot: number): number {
    return this.#movedAt[slot] ?? 0
  }

  /** Reads the client's map, and gives the addresses of the masters that have a marker. */
  masters(): string[] {
    const owners = Array.from({ length: SLOTS }, (_, slot) => this.#map.ownerOf(slot))
    if (owners.some((owner, slot) => owner !== this.#owners[slot])) {
      this.#owners = owners
      this.#markerKeys = this.#nameMarkers()
      const now = Date.now()
      for (const [slot, owner] of owners.entries()) {
        const [before, after] = [this.#guardedBy[slot], this.#markerKeys.get(owner)]
        if (before && after && before !== after) this.#movedAt[slot] = now
        this.#guardedBy[slot] = after ?? before
      }
    }
    return [...this.#markerKeys.keys()].filter((address) => address !== undefined)
  }

  /** Says that the map may be out of date for `key`. */
  refresh(key: string): void {
    if (performance.now() < this.#refreshAt) return
    this.#refreshAt = performance.now() + REFRESH_EVERY
    this.#map.refresh(key)
  }

  /** A master's marker is the first of `<stem>:0`, `<stem>:1`, … that it owns. A failover keeps the name. */
  #nameMarkers(): Map<string | undefined, string> {
    const hasHashTag = /^[^{]*\{[^}]+\}/.test(this.#markerStem)
    const wanted = hasHashTag ? 1 : new Set(this.#owners).size
    const keys = new Map<string | undefined, string>()
    for (let serial = 0; serial < MARKER_NAMES && keys.size < wanted; serial++) {
      const key = `${this.#markerStem}:${serial}`
      const owner = this.#owners[slotOf(key)]
      if (!keys.has(owner)) keys.set(owner, key)
    }
    keys.delete(undefined)
    return keys
  }
}
