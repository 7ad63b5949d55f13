import { isAnotherServer } from './info.ts'
import { formatMarker, type Marker } from './marker.ts'

/** A fence dated more than this many milliseconds ahead comes from a wrong clock, and is dated again. */
const MAX_AHEAD = 5000
/** A clock that gains this many milliseconds on `performance.now()` has been set forward. */
const CLOCK_STEP = 250

/**
 * What this process knows about data loss on one master. A server that lost data cannot tell whether a proof
 * issued until then was spent. This class does no I/O, and all its times are on the verifier's clock.
 */
export class Fence {
  /** The marker as this process believes it. */
  known: Marker | undefined
  /** How often this process has noticed data loss by itself. */
  dataLosses = 0
  #observedAt = 0
  /** The last marker that was dated too far ahead. An instance with a wrong clock may keep writing it. */
  #misdated: string | undefined
  /** The clock's offset from `performance.now()` when we dated the fence, until a proof is judged. */
  #unconfirmedOffset: number | undefined

  /**
   * Takes in the marker that `server` holds. Returns true if `known` must now be written in its place. What
   * is written is always dated now, so it also covers any data loss between the read and the write.
   */
  observe(found: Marker, server: string, isEntryMissing: boolean, now: number): boolean {
    const { known } = this
    const isOnAnotherServer = isAnotherServer(found.server, server)
    const hasChanged = known !== undefined && (known.id !== found.id || isAnotherServer(known.server, server))
    // Another process may have raised the fence for this data loss, and each raise refuses good requests.
    const isRaised = found.lost && found.since > this.#observedAt
    const isDataLoss = isOnAnotherServer || ((hasChanged || isEntryMissing) && !isRaised)
    const lost = isDataLoss || found.lost || known?.lost === true
    const isIncomplete = found.since === 0 || found.lost !== lost || (found.server === '' && server !== '')

    const isAhead = (time: number): boolean => time > now + MAX_AHEAD
    const wasMisdated = this.#misdated !== undefined && this.#misdated === formatMarker(found)
    if (isAhead(found.since)) this.#misdated = formatMarker(found)
    const dates = [known?.since ?? 0, wasMisdated && !hasChanged ? 0 : found.since]
    // While a clock is far behind, the verifier refuses every proof. So a proof confirms the clock.
    const offset = now - performance.now()
    const wasBehind = offset - (this.#unconfirmedOffset ?? offset) > CLOCK_STEP

    const mustWrite = isDataLoss || isIncomplete || dates.some(isAhead) || wasBehind
    this.known = {
      id: found.id,
      since: Math.max(mustWrite ? now : 0, ...dates.filter((time) => !isAhead(time))),
      lost,
      server: isOnAnotherServer ? server : found.server || server,
      generation: found.generation,
    }
    this.#observedAt = now
    if (isDataLoss) this.dataLosses++
    if (mustWrite) this.#unconfirmedOffset = offset
    return mustWrite
  }

  /** Whether Redis would still have the proof's entry, had it been spent before. */
  admits(issuedAt: number, isStrict: boolean, isProbe = false): boolean {
    if (!isProbe) this.#unconfirmedOffset = undefined
    if (!this.known) return false
    return issuedAt > this.known.since || !(isStrict || this.known.lost)
  }
}
