import type { Command, Redis } from 'ioredis'
import { commandClass } from './command.ts'
import { parseInfo, type ServerInfo } from './info.ts'

/** A server can change behind an open socket (a proxy, a failover and back), so `INFO` is asked again. */
const INSPECT_EVERY = 1000

let anonymousServers = 0

/**
 * One socket of an ioredis connection, and the server behind it.
 *
 * ioredis resends unanswered commands after a reconnect, perhaps to another server. A reply is
 * therefore passed on only while this socket is still the connection's own; and since `INFO` is the
 * first thing that we write to a socket, `server` is known before any other reply arrives.
 */
export class Link {
  /** Who answers here. Where `INFO` does not tell, each socket counts as a new server. */
  server: string | undefined
  readonly #node: Redis
  readonly #socket: Redis['stream']
  readonly #Command: typeof Command
  readonly #onInfo: (info: ServerInfo, serverChanged: boolean) => void
  #unanswered = 0
  #silentSince = 0
  #inspectAt = 0
  #inspecting = false
  #corked = false

  constructor(node: Redis, onInfo: (info: ServerInfo, serverChanged: boolean) => void) {
    this.#node = node
    this.#socket = node.stream
    this.#Command = commandClass(node)
    this.#onInfo = onInfo
    this.inspect()
  }

  /** False for a silent or swamped server: what is written stays in ioredis's queue until answered. */
  hasRoom(now: number, timeout: number, limit: number): boolean {
    return this.#unanswered === 0 || (this.#unanswered < limit && now - this.#silentSince < timeout)
  }

  /** Gathers what is sent from now until the running code returns into one write. */
  beginBatch(now: number): void {
    if (this.#corked) return
    this.#corked = true
    this.#socket.cork()
    process.nextTick(() => {
      this.#corked = false
      this.#socket.uncork()
    })
    if (now >= this.#inspectAt) this.inspect()
  }

  /** Calls `done` with the reply or an Error. Goes around auto-pipelining, which would delay the write. */
  send(name: string, args: string[], done: (reply: unknown) => void): void {
    if (this.#unanswered++ === 0) this.#silentSince = performance.now()
    const onReply = (reply: unknown): void => {
      this.#unanswered--
      this.#silentSince = performance.now()
      // An error such as MOVED or READONLY hints at a change of role.
      if (reply instanceof Error) this.#inspectSoon()
      done(this.#node.stream === this.#socket ? reply : new Error('The connection to Redis was replaced'))
    }
    // The constructor would flatten and convert the arguments, the dearest step of a claim.
    const command = new this.#Command(name, undefined, { replyEncoding: 'utf8' })
    command.args = args
    const reply = this.#node.sendCommand(command) as Promise<unknown>
    reply.then(onReply, onReply)
  }

  /** Asks the server who it is. */
  inspect(): void {
    if (this.#inspecting || this.#inspectAt === Infinity) return
    this.#inspecting = true
    this.#inspectAt = performance.now() + INSPECT_EVERY
    this.send('info', [], (reply) => {
      this.#inspecting = false
      if (reply instanceof Error && reply.name !== 'ReplyError') return
      const info = parseInfo(typeof reply === 'string' ? reply : '')
      const previous = this.server
      this.server = info.identity ?? previous ?? `anonymous ${++anonymousServers}`
      // A refusal would only be repeated, and a replica may be promoted at any moment.
      if (reply instanceof Error && /^(NOPERM|ERR)/.test(reply.message)) this.#inspectAt = Infinity
      if (info.isReplica) this.#inspectSoon()
      this.#onInfo(info, this.server !== previous)
    })
  }

  #inspectSoon(): void {
    if (this.#inspectAt !== Infinity) this.#inspectAt = 0
  }
}
