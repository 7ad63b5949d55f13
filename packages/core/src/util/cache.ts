import { Admission } from './admission.ts'

/** A link in a ring that runs from the least to the most recently set. */
class Entry<Value> {
  older: Entry<Value> = this
  newer: Entry<Value> = this
  usedAt = 0
  readonly key: string
  readonly value: Value
  readonly weight: number

  constructor(key: string, value: Value, weight: number) {
    this.key = key
    this.value = value
    this.weight = weight
  }

  unlink(): void {
    this.older.newer = this.newer
    this.newer.older = this.older
  }

  moveBefore(next: Entry<Value>): void {
    this.unlink()
    this.older = next.older
    this.newer = next
    next.older.newer = this
    next.older = this
  }
}

/** Holds the `size` most recent entries. Only a write keeps an entry recent, so a reader changes nothing. */
export class Cache<Value> {
  readonly #size: number
  readonly #entries = new Map<string, Entry<Value>>()
  readonly #end = new Entry('', undefined as Value, 0)
  #weight = 0
  #admission: Admission | undefined

  constructor(size: number) {
    this.#size = size
  }

  get(key: string): Value | undefined {
    return this.#entries.get(key)?.value
  }

  /** An entry of `weight` n takes the room of n. */
  set(key: string, value: Value, weight = 1, now = 0): void {
    let entry = this.#entries.get(key)
    if (!entry || entry.value !== value) {
      this.delete(key)
      if (weight > this.#size) return
      entry = new Entry(key, value, weight)
      this.#entries.set(key, entry)
      this.#weight += weight
    }
    entry.usedAt = now
    entry.moveBefore(this.#end)
    while (this.#weight > this.#size) {
      this.#admission?.noteEvicted(this.#end.newer)
      this.delete(this.#end.newer.key)
    }
  }

  /** As `set`, but a full cache may turn a newcomer away. */
  offer(key: string, value: Value, weight: number, now: number): void {
    if (this.#weight + weight > this.#size && !this.#entries.has(key)) {
      if (weight > this.#size) return
      this.#admission ??= new Admission(this.#size)
      if (!this.#admission.admits(key, Math.abs(now - this.#end.newer.usedAt))) return
    }
    this.set(key, value, weight, now)
  }

  delete(key: string): void {
    const entry = this.#entries.get(key)
    if (!entry) return
    this.#entries.delete(key)
    this.#weight -= entry.weight
    entry.unlink()
  }
}
