import type { Claim } from '../claims.ts'
import { errorCode, isUnanswered, touch } from '../commands.ts'
import type { Command } from '../drivers/driver.ts'
import type { Link } from '../link.ts'
import type { Fence } from './fence.ts'
import { parseInfo, type ServerInfo } from './info.ts'
import { formatMarker, parseMarker, READ_AGAIN, type Reading } from './marker.ts'
import { MarkerKey } from './marker-key.ts'
import { guardFor } from './script.ts'

/** A server can change behind an open socket (a proxy, a failover and back), so `INFO` is asked again. */
const INFO_EVERY = 1000

/** Why the fence could not be brought up to date, if so. */
type Failure = Error | undefined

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
    this.#key = new MarkerKey(link, fencing.markerKey, fencing.fence)
  }

  /** The script's guard, unless the next batch must come here. */
  guard(): string | undefined {
    return performance.now() < this.#infoAt ? this.#guard : undefined
  }

  /** Makes the next batch ask `INFO`. */
  distrust(): void {
    this.#infoAt = 0
  }

  /** Brings the fence up to date. */
  async inspect(): Promise<Failure> {
    const reading = this.#key.read()
    const replies = await this.#link.send([...reading.commands, ...this.#askInfo()])
    const failure = await this.#takeIn(reading, replies, true)
    if (failure) this.distrust()
    return failure
  }

  /** Sends the claims and then reads the marker, so that any loss before their verdicts shows. */
  async spend(claims: Claim[]): Promise<unknown[]> {
    const reading = this.#key.read()
    const isThorough = performance.now() >= this.#infoAt || this.#link.connection.hidesSockets
    const after = isThorough ? [...reading.commands, ...this.#askInfo()] : reading.commands
    const replies = await this.#link.set(claims, after)
    const failure = await this.#takeIn(reading, replies.splice(claims.length), isThorough)
    if (!failure) return replies

    // An error such as READONLY or MOVED hints at a change of role.
    this.distrust()
    // With a code of its own, a redirection of the marker is not taken for one of the claim.
    const error = isUnanswered(failure) ? failure : new Error(`NOMARKER ${failure.message}`)
    // Redis's refusals stand, but for ASK, which is a verdict too: "the entry is not here".
    return replies.map((reply) => (reply instanceof Error && errorCode(reply) !== 'ASK' ? reply : error))
  }

  #askInfo(): Command[] {
    this.#infoAt = performance.now() + INFO_EVERY
    return this.#mayAskInfo ? [['info']] : []
  }

  /** `replies` are those of the reading and then, if it is thorough, that of `INFO`. */
  #takeIn(reading: Reading, replies: unknown[], isThorough: boolean): Failure | Promise<Failure> {
    if (replies[0] === 'QUEUED') return new Error('ERR unexpected reply to SET')
    const text = reading.textIn(replies)
    if (text instanceof Error) return text
    if (text === READ_AGAIN) return this.inspect()
    if (isThorough) return this.#observe(text, replies[reading.commands.length])
    if (text === this.#marker) {
      this.#fence.confirm()
      return undefined
    }
    // A marker with a new id shows a loss, even if a write of ours is on its way to cover it up.
    const found = parseMarker(text)
    if (found.id !== this.#fence.known?.id) this.#fence.observe(found, '', false)
    return this.inspect()
  }

  async #observe(text: string, infoReply: unknown): Promise<Failure> {
    if (/^(NOPERM|ERR)$/.test(errorCode(infoReply) ?? '')) this.#mayAskInfo = false
    else if (infoReply instanceof Error) return infoReply
    const info = parseInfo(typeof infoReply === 'string' ? infoReply : '')
    this.fencing.onInfo(info)

    const lacksEntry = info.server === '' && this.#marker === undefined && (await this.#lacksNewestEntry())
    if (lacksEntry instanceof Error) return lacksEntry
    this.#marker = formatMarker(this.#fence.observe(parseMarker(text), info.server, lacksEntry))
    this.#guard = guardFor(this.#marker, info)
    await this.#key.mend(text, this.#marker)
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
