import type { Claim } from '../claims.ts'
import { isAnotherServer } from './info.ts'
import type { Marker } from './marker.ts'

/** A marker dated further ahead comes from a broken clock, and must not stop service until that date. */
const FURTHEST_AHEAD = 300_000

/**
 * What this process knows of one master's losses. A server that lost data cannot vouch for a proof issued
 * until then. Each process keeps the later of its own fence and the marker's, so all come to agree.
 */
export class Fence {
  /** The marker as it should be. */
  known: Marker | undefined
  /** The last entry that was written, and when it may expire on the clock of `performance.now()`. */
  newest: { key: string; keptUntil: number } | undefined
  /** How often this process has raised the fence itself. */
  lossesSeen = 0
  #confirmedAt = 0

  /** Takes in the marker that `server` holds, and gives the one that it should hold. */
  observe(found: Marker, server: string, lacksEntry: boolean): Marker {
    const { known } = this
    const now = Date.now()
    const isOnAnotherServer = isAnotherServer(found.server, server)
    const isNews = known !== undefined && (known.id !== found.id || isAnotherServer(known.server, server))
    // Another process may have raised the fence for this loss, and each raise costs good requests.
    const isRaised = found.lost && found.since > this.#confirmedAt
    const isLoss = isOnAnotherServer || ((isNews || lacksEntry) && !isRaised)
    const isDated = found.since > 0 && found.since < now + FURTHEST_AHEAD

    if (isLoss) this.lossesSeen++
    this.known = {
      id: found.id,
      since: Math.max(known?.since ?? 0, isDated ? found.since : now, isLoss ? now : 0),
      lost: isLoss || found.lost || (known?.lost ?? false),
      server: isOnAnotherServer ? server : found.server || server,
    }
    this.confirm()
    return this.known
  }

  /** Notes that the marker and the server are as they were. */
  confirm(): void {
    this.#confirmedAt = Date.now()
  }

  noteEntry(key: string, keptUntil: number): void {
    this.newest = { key, keptUntil }
  }

  /** Whether Redis would still have the claim's entry, had it been spent before. */
  admits({ issuedAt, clockSkew }: Claim, isStrict: boolean): boolean {
    if (!this.known) return false
    const { since, lost } = this.known
    return isStrict ? issuedAt > since + clockSkew : !lost || issuedAt > since
  }
}
