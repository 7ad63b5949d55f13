import { memoryReplayStore } from '../replay/memory.ts'
import type { ReplayStore } from '../replay/store.ts'
import { isUnderTest, multiInstancePlatform } from '../util/runtime.ts'

// An application may have a few verifiers. More than this suggests that it creates one for each request.
const MAX_EXPECTED_STORES = 10

let stores = 0
let hasWarned = false

/** Creates the in-memory replay store, and warns once where such a store cannot stop every replay. */
export function defaultStore(now: () => number): ReplayStore {
  if (!hasWarned) {
    const isRepeated = ++stores > MAX_EXPECTED_STORES && !isUnderTest()
    const where = isRepeated ? 'when a verifier is built again and again' : multiInstancePlatform()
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
