import { type Command, errorCode, type Reply, testEntry } from '../commands.ts'
import { type Connection, ConnectionClosedError } from '../connection.ts'
import { Fence } from './fence.ts'
import { parseInfo, type ServerInfo } from './info.ts'
import {
  type MarkerKeys,
  type MarkerRead,
  PerProcessMarker,
  type ReadMethod,
  readMarker,
  writeMarker,
} from './marker.ts'

/** Milliseconds between two full `INFO`s. Batches in between ask for `INFO replication`, which is cheaper. */
const FULL_INFO_INTERVAL = 1000

/** What the monitor has learned about the server behind one connection. */
interface ServerState {
  readMethod: ReadMethod
  info: ServerInfo | undefined
  nextFullInfoAt: number
  isEntryMissing: boolean
  isChecked: boolean
}

/** Keeps one master's fence up to date, by adding commands to each batch that is sent to it. */
export class FenceMonitor {
  readonly fence: Fence = new Fence()
  /** The entry that was granted last, and the earliest that it can expire, by `performance.now()`. */
  lastEntry: { key: string; expiresAt: number } | undefined
  readonly #keys: MarkerKeys
  readonly #now: () => number
  readonly #onInfo: (info: ServerInfo) => void
  readonly #perProcessMarker: PerProcessMarker
  readonly #servers = new WeakMap<Connection, ServerState>()
  #dataLossesReported = 0

  constructor(keys: MarkerKeys, now: () => number, onInfo: (info: ServerInfo) => void) {
    this.#keys = keys
    this.#now = now
    this.#onInfo = onInfo
    this.#perProcessMarker = new PerProcessMarker(keys.marker)
  }

  /**
   * Sends `commands` and then reads the marker and `INFO`, in one pipeline. It gives the replies to
   * `commands` once the fence knows of any data loss before them.
   */
  async send(connection: Connection, commands: Command[], timeout: number, claims: number): Promise<Reply[]> {
    const server = this.#stateOf(connection)
    // A server with no run_id may have restarted from an old copy that has the marker but not our last entry.
    const entry = server.isChecked ? undefined : this.lastEntry
    const before = entry ? [testEntry(entry.key)] : []
    const read = this.#read(server)
    const info = infoCommand(server)
    const pipeline = [...before, ...commands, ...read.commands, ...(info ? [info] : [])]
    const replies = await connection.send(pipeline, timeout, claims)
    if (entry && replies.shift() === null && performance.now() < entry.expiresAt) server.isEntryMissing = true
    const infoReply = info && replies.pop()
    const markerReplies = replies.splice(commands.length)

    try {
      const found = read.parse(markerReplies)
      if (info?.length === 1) this.#takeInfo(server, infoReply)
      else if (info && !String(infoReply).includes(`master_replid:${server.info?.replicationId}`)) {
        this.#takeInfo(server, (await connection.send([['info']], timeout))[0])
      }
      if (!found) {
        await this.send(connection, [], timeout, 0)
        return replies
      }
      const name = server.info?.server ?? ''
      const mustWrite = this.fence.observe(found, name, name === '' && server.isEntryMissing, this.#now())
      server.isChecked = true
      server.isEntryMissing = false
      if (server.readMethod === 'per-process') await this.#reportDataLoss(connection, timeout)
      else if (mustWrite && this.fence.known) {
        await connection.send(writeMarker(this.#keys.marker, this.fence.known), timeout)
      }
      return replies
    } catch (error) {
      // An error such as READONLY or MOVED suggests that the server's role has changed.
      server.nextFullInfoAt = 0
      if (error instanceof ConnectionClosedError) throw error
      // With a code of its own, a redirection of the marker is not mistaken for one of the claim.
      const failure = new Error(`NOMARKER ${(error as Error).message}`)
      if (commands.length === 0) throw failure
      return replies.map((reply) => (isRefusal(reply) ? reply : failure))
    }
  }

  #stateOf(connection: Connection): ServerState {
    let state = this.#servers.get(connection)
    if (!state) {
      state = {
        readMethod: 'set',
        info: undefined,
        nextFullInfoAt: 0,
        isEntryMissing: false,
        isChecked: false,
      }
      this.#servers.set(connection, state)
    }
    return state
  }

  #read(server: ServerState): MarkerRead {
    const method = server.readMethod
    if (method === 'per-process') return this.#perProcessMarker.read(() => this.fence.known)
    return readMarker(this.#keys, method, (next) => {
      if (server.readMethod === method) server.readMethod = next
    })
  }

  #takeInfo(server: ServerState, reply: Reply | undefined): void {
    const isForbidden = errorCode(reply) === 'NOPERM' || errorCode(reply) === 'ERR'
    if (reply instanceof Error && !isForbidden) throw reply
    server.info = parseInfo(isForbidden ? '' : String(reply))
    server.nextFullInfoAt = isForbidden ? Infinity : performance.now() + FULL_INFO_INTERVAL
    this.#onInfo(server.info)
  }

  async #reportDataLoss(connection: Connection, timeout: number): Promise<void> {
    if (this.#dataLossesReported === this.fence.dataLosses) return
    this.#dataLossesReported = this.fence.dataLosses
    const replies = await connection
      .send(this.#perProcessMarker.reportDataLoss(), timeout)
      .catch(() => [null])
    // After a failure, the next batch tries again.
    if (replies.some((reply) => reply !== 'OK')) this.#dataLossesReported = 0
  }
}

function infoCommand({ info, nextFullInfoAt }: ServerState): Command | undefined {
  if (performance.now() >= nextFullInfoAt) return ['info']
  return info?.replicationId ? ['info', 'replication'] : undefined
}

/** An error reply needs no fence to be believed. ASK does, since it also says that the entry is not there. */
const isRefusal = (reply: Reply): boolean => reply instanceof Error && errorCode(reply) !== 'ASK'
