import type { Claim } from '../claims.ts'
import { errorCode, isUnanswered, touch } from '../commands.ts'
import type { Command } from '../drivers/driver.ts'
import type { Link } from '../link.ts'
import type { Fence } from './fence.ts'
import { parseInfo, type ServerInfo } from './info.ts'
import { blankMarker, formatMarker, parseMarker } from './marker.ts'
import { guardFor } from './script.ts'

/** A server can change behind an open socket (a proxy, a failover and back), so `INFO` is asked again. */
const INFO_EVERY = 1000

/** The replies to a batch's `SET`s, and why they cannot be believed, if so. */
export interface Inspected {
  replies: unknown[]
  failure: Error | undefined
}

/** A master's fence, and where its marker is. */
export interface Fencing {
  fence: Fence
  markerKey: string
  isCluster: boolean
  onInfo(info: ServerInfo): void
}

/** Keeps a fence in step with the server behind one socket. Needs no command but `SET` and `INFO`. */
export class Inspector {
  readonly fencing: Fencing
  readonly #link: Link
  readonly #fence: Fence
  readonly #key: string
  /** The text of the marker that the server holds. */
  #marker: string | undefined
  #guard: string | undefined
  #infoAt = 0
  #mayAskInfo = true
  /** Before Redis 7, `SET` cannot have both `NX` and `GET`. */
  #isOldServer = false

  constructor(link: Link, fencing: Fencing) {
    this.fencing = fencing
    this.#link = link
    this.#fence = fencing.fence
    this.#key = link.argument(fencing.markerKey)
  }

  /** The script's guard, unless the next batch must come here. */
  guard(): string | undefined {
    return performance.now() < this.#infoAt ? this.#guard : undefined
  }

  /** Makes the next batch ask `INFO`. */
  distrust(): void {
    this.#infoAt = 0
  }

  /** Sends the claims and then reads the marker, so that any loss before their verdicts shows. */
  async set(claims: Claim[]): Promise<Inspected> {
    const isThorough =
      claims.length === 0 || performance.now() >= this.#infoAt || this.#link.connection.hidesSockets
    if (isThorough) this.#infoAt = performance.now() + INFO_EVERY
    const blank = blankMarker()
    const create: Command = ['set', this.#key, blank, 'NX']
    const read: Command[] = this.#isOldServer ? [create, ['get', this.#key]] : [[...create, 'GET']]
    const info: Command[] = isThorough && this.#mayAskInfo ? [['info']] : []

    const replies = await this.#link.set(claims, [...read, ...info])
    const infoReply = info.length > 0 ? replies.pop() : ''
    const marker = this.#markerIn(replies.splice(claims.length), blank)

    let failure: Error | undefined
    if (marker instanceof Error) failure = marker
    else if (marker !== undefined && isThorough) failure = await this.#observe(marker, infoReply)
    else if (marker !== undefined && marker === this.#marker) this.#fence.confirm()
    else failure = await this.#readAgain(marker)
    // An error such as READONLY or MOVED hints at a change of role.
    if (failure) this.distrust()
    return { replies, failure }
  }

  async #readAgain(marker: string | undefined): Promise<Error | undefined> {
    // A marker with a new id shows a loss, even if a write of ours is on its way to cover it up.
    const found = marker === undefined ? undefined : parseMarker(marker)
    if (found && found.id !== this.#fence.known?.id) this.#fence.observe(found, '', false)
    return (await this.set([])).failure
  }

  /** Undefined if it must be read again. */
  #markerIn(replies: unknown[], blank: string): string | Error | undefined {
    const [first, second] = replies
    if (replies.length === 1 && first instanceof Error && /^ERR syntax/.test(first.message)) {
      this.#isOldServer = true
      return undefined
    }
    if (first instanceof Error) return first
    if (first === 'QUEUED') return new Error('ERR unexpected reply to SET')
    if (replies.length === 1) return first === null ? blank : String(first)
    if (errorCode(second) !== 'NOPERM') return second instanceof Error ? second : String(second ?? blank)
    // Without GET, all that shows is whether the marker was there.
    const { known } = this.#fence
    return formatMarker(first === null && known ? known : this.#fence.observe(parseMarker(blank), '', false))
  }

  async #observe(found: string, infoReply: unknown): Promise<Error | undefined> {
    if (/^(NOPERM|ERR)$/.test(errorCode(infoReply) ?? '')) this.#mayAskInfo = false
    else if (infoReply instanceof Error) return infoReply
    const info = parseInfo(typeof infoReply === 'string' ? infoReply : '')
    this.fencing.onInfo(info)

    const lacksEntry = info.server === '' && this.#marker === undefined && (await this.#lacksNewestEntry())
    if (lacksEntry instanceof Error) return lacksEntry
    const marker = formatMarker(this.#fence.observe(parseMarker(found), info.server, lacksEntry))
    this.#marker = marker
    this.#guard = guardFor(marker, info)
    // XX, or this could bring back a marker that a flush has just taken. A failure shows at the next read.
    if (marker !== found) await this.#link.send([['set', this.#key, marker, 'XX']])
    return undefined
  }

  /** A server with no name may have come back from an old copy, marker and all. */
  async #lacksNewestEntry(): Promise<boolean | Error> {
    const { newest } = this.#fence
    if (!newest) return false
    const [reply] = await this.#link.send([touch(this.#link.argument(newest.key))])
    return isUnanswered(reply) ? (reply as Error) : reply === null && performance.now() < newest.keptUntil
  }
}
