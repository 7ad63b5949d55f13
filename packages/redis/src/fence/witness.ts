import { touch } from '../commands.ts'
import { oncePer } from '../drivers/driver.ts'
import type { Link } from '../link.ts'
import type { Fence } from './fence.ts'
import { formatMarker, newMarkerId, READ_AGAIN, type Reading } from './marker.ts'

/** A process that makes no claim for this long takes its key's expiry for a loss. */
const OWN_KEY_LASTS = String(7 * 24 * 3600_000)
/** A process that starts within this time of a loss refuses the proofs from before its start. */
const NEWS_LASTS = String(600_000)

/**
 * Stands in for a marker that cannot be read, where all that `SET` tells is whether a key is there.
 * A shared key would not do, since the first process to miss it would put it back for all. So each
 * process keeps a key of its own, and tells of a loss by one more.
 */
export class Witness {
  readonly #fence: Fence
  #id: string | undefined
  #lossesTold = 0

  constructor(fence: Fence) {
    this.#fence = fence
  }

  read(stem: string): Reading {
    const onlyIfThere = this.#id === undefined ? [] : ['XX']
    this.#id ??= newMarkerId()
    const id = this.#id
    return {
      commands: [['set', stem + id, '1', ...onlyIfThere, 'PX', OWN_KEY_LASTS], touch(`${stem}lost`)],
      textIn: ([own, news]) => {
        if (own instanceof Error) return own
        if (news instanceof Error) return news
        if (own !== 'OK') {
          // The next read makes a key under a new id, which the fence takes for a loss.
          if (this.#id === id) this.#id = undefined
          return READ_AGAIN
        }
        const { known } = this.#fence
        const marker = known?.id === id ? known : { id, since: 0, lost: false, server: '' }
        return formatMarker({ ...marker, lost: marker.lost || news === 'OK' })
      },
    }
  }

  /** Only of losses that this process saw. To pass on news would keep it alive while processes start. */
  async tell(link: Link, stem: string, markerKey: string): Promise<void> {
    if (this.#lossesTold === this.#fence.lossesSeen) return
    this.#lossesTold = this.#fence.lossesSeen
    // For processes that can read the marker. They date it, so it cannot cover up a later loss.
    const undated = formatMarker({ id: newMarkerId(), since: 0, lost: true, server: '' })
    const replies = await link.send([
      ['set', `${stem}lost`, '1', 'PX', NEWS_LASTS],
      ['set', markerKey, undated],
    ])
    if (replies.some((reply) => reply !== 'OK')) this.#lossesTold = 0
  }
}

/** Stores and sockets that share a fence must share its witness, or each would take the other's id for a loss. */
export const witnessOf: (fence: Fence) => Witness = oncePer((fence) => new Witness(fence))
