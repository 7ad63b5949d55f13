import { errorCode } from '../commands.ts'
import type { Link } from '../link.ts'
import type { Fence } from './fence.ts'
import { blankMarker, READ_AGAIN, type Reading } from './marker.ts'
import { type Witness, witnessOf } from './witness.ts'

/** Reads and writes the marker with what the server behind one socket allows. A read makes a missing marker. */
export class MarkerKey {
  readonly #link: Link
  readonly #key: string
  readonly #witness: Witness
  /** Starts the witness's keys. The hash tag keeps them in the marker's slot. */
  readonly #stem: string
  /** Before Redis 7, `SET` cannot have both `NX` and `GET`. An ACL may then deny `GET` too. */
  #readsBy: 'set' | 'get' | 'witness' = 'set'

  constructor(link: Link, key: string, fence: Fence) {
    this.#link = link
    this.#key = link.argument(key)
    this.#stem = link.argument(`${key}:{${key}}:`)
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

  /** Tells other processes what this one knows. After a failure, the next look at the marker tries again. */
  async mend(found: string, known: string): Promise<void> {
    if (this.#readsBy === 'witness') return this.#witness.tell(this.#link, this.#stem, this.#key)
    // XX, or this could bring back a marker that a flush has just taken.
    if (found !== known) await this.#link.send([['set', this.#key, known, 'XX']])
  }
}
