import { touch } from '../commands.ts'
import type { Command } from '../drivers/driver.ts'
import type { Fence } from './fence.ts'
import { formatMarker, type Marker, newMarkerId, type Reading } from './marker.ts'

/** A process that makes no claim for this long takes its key's expiry for a loss. */
const OWN_KEY_LASTS = String(24 * 3600_000)
/** A process that starts within this time of a loss refuses the proofs from before its start. */
const NEWS_LASTS = String(600_000)

/**
 * Stands in for a marker that cannot be read, where all that `SET` tells is whether a key is there.
 * A shared key would not do, since the first process to miss it would put it back for all. So each
 * process keeps a key of its own, and tells of a loss by one more.
 */
export class Witness {
  readonly #fence: Fence
  readonly #stem: string
  #id: string | undefined

  constructor(markerKey: string, fence: Fence, argument: (key: string) => string) {
    this.#fence = fence
    // The hash tag keeps these keys in the marker's slot.
    this.#stem = argument(`${markerKey}:{${markerKey}}:`)
    this.#id = fence.known?.id
  }

  read(): Reading {
    const onlyIfThere = this.#id === undefined ? [] : ['XX']
    this.#id ??= newMarkerId()
    const id = this.#id
    return {
      commands: [
        ['set', this.#stem + id, '1', ...onlyIfThere, 'PX', OWN_KEY_LASTS],
        touch(`${this.#stem}lost`),
      ],
      textIn: ([own, news]) => {
        if (own instanceof Error) return own
        if (news instanceof Error) return news
        if (own !== 'OK') {
          // The next read makes a key under a new id, which the fence takes for a loss.
          if (this.#id === id) this.#id = undefined
          return undefined
        }
        const { known } = this.#fence
        const marker = known?.id === id ? known : { id, since: 0, lost: false, server: '' }
        return formatMarker({ ...marker, lost: marker.lost || news === 'OK' })
      },
    }
  }

  write(marker: Marker, found: Marker): Command[] {
    // To pass on what it was told would keep the news alive for as long as processes start.
    const isHearsay = found.lost && found.since === 0
    return marker.lost && !isHearsay ? [['set', `${this.#stem}lost`, '1', 'PX', NEWS_LASTS]] : []
  }
}
