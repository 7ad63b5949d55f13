import type { Claim } from '../claims.ts'
import { errorCode, isUnanswered, touch } from '../commands.ts'
import type { Link } from '../link.ts'
import type { Fence } from './fence.ts'
import { parseInfo, type ServerInfo } from './info.ts'
import { formatMarker, parseMarker } from './marker.ts'
import { MarkerKey } from './marker-key.ts'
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
  readonly #key: MarkerKey
  /** The text of the marker that the server holds. */
  #marker: string | undefined
  #guard: string | undefined
  #infoAt = 0
  #mayAskInfo = true

  constructor(link: Link, fencing: Fencing) {
    this.fencing = fencing
    this.#link = link
    this.#fence = fencing.fence
    this.#key = new MarkerKey(fencing.markerKey, fencing.fence, (key) => link.argument(key))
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
    const asksInfo = isThorough && this.#mayAskInfo
    const { commands, textIn } = this.#key.read()

    const replies = await this.#link.set(claims, asksInfo ? [...commands, ['info']] : commands)
    const infoReply = asksInfo ? replies.pop() : ''
    const read = replies.splice(claims.length)
    const marker = read[0] === 'QUEUED' ? new Error('ERR unexpected reply to SET') : textIn(read)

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

  async #observe(text: string, infoReply: unknown): Promise<Error | undefined> {
    if (/^(NOPERM|ERR)$/.test(errorCode(infoReply) ?? '')) this.#mayAskInfo = false
    else if (infoReply instanceof Error) return infoReply
    const info = parseInfo(typeof infoReply === 'string' ? infoReply : '')
    this.fencing.onInfo(info)

    const lacksEntry = info.server === '' && this.#marker === undefined && (await this.#lacksNewestEntry())
    if (lacksEntry instanceof Error) return lacksEntry
    const found = parseMarker(text)
    const marker = this.#fence.observe(found, info.server, lacksEntry)
    this.#marker = formatMarker(marker)
    this.#guard = guardFor(this.#marker, info)
    const mend = this.#marker === text ? [] : this.#key.write(marker, found)
    // A failure shows at the next read.
    if (mend.length > 0) await this.#link.send(mend)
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
