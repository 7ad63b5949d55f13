import { memoryReplayStore } from '../replay/memory.ts'
import type { ReplayStore } from '../replay/store.ts'
import { isUnderTest, sharedHost } from '../util/host.ts'

// An application may well have a few verifiers. More are made in a loop, or for each request.
const MOST_STORES = 10

let stores = 0
let hasWarned = false

/** A store in memory, with one warning where that cannot be enough. */
export function defaultStore(now: () => number): ReplayStore {
  if (!hasWarned) {
    const isRepeated = ++stores > MOST_STORES && !isUnderTest()
    const where = isRepeated ? 'when a verifier is built again and again' : sharedHost()
    if (where) {
      hasWarned = true
      console.warn(
        `epop: replays can pass ${where}, because the default replay store lives in one verifier's memory. ` +
          'Build the verifier once, and set "replay" to a store that all instances share.',
      )
    }
  }
  return memoryReplayStore({ now })
}
