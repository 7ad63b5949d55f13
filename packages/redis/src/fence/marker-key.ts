import { errorCode } from '../commands.ts'
import type { Command } from '../drivers/driver.ts'
import type { Fence } from './fence.ts'
import { blankMarker, formatMarker, type Marker, type Reading } from './marker.ts'
import { Witness } from './witness.ts'

/** Reads and writes the marker with what the server behind one socket allows. A read makes a missing marker. */
export class MarkerKey {
  readonly #key: string
  readonly #witness: Witness
  /** Before Redis 7, `SET` cannot have both `NX` and `GET`. An ACL may then deny `GET` too. */
  #readsBy: 'set' | 'get' | 'witness' = 'set'

  constructor(key: string, fence: Fence, argument: (key: string) => string) {
    this.#key = argument(key)
    this.#witness = new Witness(key, fence, argument)
  }

  read(): Reading {
    if (this.#readsBy === 'witness') return this.#witness.read()
    const blank = blankMarker()
    if (this.#readsBy === 'set') {
      return {
        commands: [['set', this.#key, blank, 'NX', 'GET']],
        textIn: ([found]) => {
          if (!(found instanceof Error)) return String(found ?? blank)
          if (!found.message.startsWith('ERR syntax')) return found
          if (this.#readsBy === 'set') this.#readsBy = 'get'
          return undefined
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
        return undefined
      },
    }
  }

  /** The commands that put `marker` in the place of `found`. */
  write(marker: Marker, found: Marker): Command[] {
    if (this.#readsBy === 'witness') return this.#witness.write(marker, found)
    // XX, or this could bring back a marker that a flush has just taken.
    return [['set', this.#key, formatMarker(marker), 'XX']]
  }
}
