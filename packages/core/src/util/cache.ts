/**
 * A cache of at most `size` entries. Two generations make eviction one assignment: when the young
 * one fills, the old one is dropped. Only `set` keeps an entry young, so a reader changes nothing.
 */
export class Cache<Value> {
  readonly #generationSize: number
  #young = new Map<string, Value>()
  #old = new Map<string, Value>()

  constructor(size: number) {
    this.#generationSize = Math.floor(size / 2)
  }

  get(key: string): Value | undefined {
    return this.#young.get(key) ?? this.#old.get(key)
  }

  set(key: string, value: Value): void {
    if (this.#generationSize === 0 || this.#young.get(key) === value) return
    if (this.#young.size >= this.#generationSize) {
      this.#old = this.#young
      this.#young = new Map()
    }
    this.#young.set(key, value)
  }

  delete(key: string): void {
    this.#young.delete(key)
    this.#old.delete(key)
  }
}
