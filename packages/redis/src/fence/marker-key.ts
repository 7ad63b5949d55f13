import { errorCode } from '../commands.ts'
import type { Command } from '../drivers/driver.ts'
import type { Fence } from './fence.ts'
import { blankMarker, READ_AGAIN, type Reading } from './marker.ts'
import { type Witness, witnessOf } from './witness.ts'

/** Reads and writes the marker with what the server behind one socket allows. A read makes a missing marker. */
export class MarkerKey {
  readonly #key: string
  readonly #witness: Witness
  /** Starts the witness's keys. The hash tag keeps them in the marker's slot. */
  readonly #stem: string
  /** Before Redis 7, `SET` cannot have both `NX` and `GET`. An ACL may then deny `GET` too. */
  #readsBy: 'set' | 'get' | 'witness' = 'set'

  constructor(key: string, fence: Fence, argument: (key: string) => string) {
    this.#key = argument(key)
    this.#stem = argument(`${key}:{${key}}:`)
    this.#witness = witnessOf(fence)
  }

  read(): Reading {
    if (this.#readsBy === 'witness') return this.#witness.read(this.#stem)
    const blank = blankMarker()
    if (this.#readsBy === 'set') {
      return {
        commands: [['set', this.#key, blank, 'NX', 'GET']],
        textIn: ([found]) => {
          if (!(found instanceof Error)) return String(found ?? blank)
          if (!found.message.startsWith('ERR syntax')) return found
          if (this.#readsBy === 'set') this.#readsBy = 'get'
          return READ_AGAIN
        },
      }
    }
    return {
      commands: [
        ['set', this.#key, blank, 'NX'],
        ['get', this.#key],
      ],
      textIn: ([made, found]) => {
        if (made instanceof Error) return made
        if (errorCode(found) !== 'NOPERM') return found instanceof Error ? found : String(found ?? blank)
        this.#readsBy = 'witness'
        return READ_AGAIN
      },
    }
  }

  /** The commands that tell other processes what this one knows, where it has `found` something else. */
  mend(found: string, known: string): Command[] {
    if (this.#readsBy === 'witness') return this.#witness.tell(this.#stem, this.#key)
    // XX, or this could bring back a marker that a flush has just taken.
    return found === known ? [] : [['set', this.#key, known, 'XX']]
  }
}
