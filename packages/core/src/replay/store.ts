/**
 * Remembers which proofs are spent. Every instance of an API must share one store.
 *
 * @example
 * const store: ReplayStore = { claim: (key, ttl) => database.insertIfAbsent(key, ttl) }
 */
export interface ReplayStore {
  /**
   * Atomic. True for the first caller only. Throws when it cannot know.
   *
   * @param key Names the proof: a short ASCII hash, never text from a request.
   * @param ttl How long to remember the key, in whole milliseconds.
   * @param issuedAt When the proof was made, in milliseconds since the epoch. A store that lost its
   *   data uses it to turn away proofs that it may have forgotten.
   */
  claim(key: string, ttl: number, issuedAt: number): boolean | Promise<boolean>
}
