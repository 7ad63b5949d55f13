// A Redis and an ioredis-shaped client in memory, on the test's fake timers, for the fence's model.
import { EventEmitter } from 'node:events'

export class SimulatedRedis {
  data = new Map()
  /** What a restart from disk, or a replica that lags, would have. */
  copy = new Map()
  sockets = new Set()
  #serial = 0
  #runId = this.#newId()
  #replicationId = this.#newId()
  #previousReplicationId = '0'

  #newId() {
    return `id${++this.#serial}-`
  }

  save() {
    this.copy = new Map(this.data)
  }

  closeSockets() {
    for (const socket of this.sockets) socket.disconnect()
  }

  restart(data) {
    this.data = new Map(data)
    this.#runId = this.#newId()
    this.#replicationId = this.#newId()
    this.#previousReplicationId = '0'
    this.closeSockets()
  }

  /** The server becomes a replica of one that lagged, and then the master again. Sockets stay open. */
  failOverAndBack() {
    this.data = new Map(this.copy)
    this.#previousReplicationId = this.#newId()
    this.#replicationId = this.#newId()
  }

  run([name, ...args]) {
    if (name === 'info') {
      const replication = `master_replid:${this.#replicationId}\r\nmaster_replid2:${this.#previousReplicationId}\r\n`
      return args.length > 0 ? replication : `run_id:${this.#runId}\r\n${replication}`
    }
    if (name !== 'set') throw new Error(`The simulation has no ${name}`)
    const [key, value, ...flags] = args
    const old = this.data.get(key)?.expiresAt > performance.now() ? this.data.get(key) : undefined
    const isWritten = old ? !flags.includes('NX') : !flags.includes('XX')
    const ttl = flags.includes('PX') ? Number(flags[flags.indexOf('PX') + 1]) : Infinity
    const expiresAt = flags.includes('KEEPTTL') ? old?.expiresAt : performance.now() + ttl
    if (isWritten) this.data.set(key, { value, expiresAt })
    if (flags.includes('GET')) return old?.value ?? null
    return isWritten ? 'OK' : null
  }
}

/**
 * Redis runs a pipeline when it is sent. Its replies come `latency` milliseconds later, in order. While
 * `heldWrites` is a list, a write of the marker is put there, and its socket sends nothing more.
 */
export class SimulatedClient extends EventEmitter {
  status = 'ready'
  isCluster = false
  options = {}
  latency = 1
  heldWrites = undefined

  constructor(redis) {
    super()
    this.redis = redis
  }

  sendCommand() {
    throw new Error("The store used the application's connection")
  }

  duplicate() {
    const pending = new Set()
    let lastReplyAt = 0
    let isStalled = false
    const socket = Object.assign(new EventEmitter(), {
      connect: async () => this.redis.sockets.add(socket),
      disconnect: () => {
        if (!this.redis.sockets.delete(socket)) return
        socket.emit('end')
        for (const reject of pending) reject(new Error('Connection is closed.'))
      },
      pipeline: (commands) => ({
        exec: () =>
          new Promise((resolve, reject) => {
            pending.add(reject)
            if (!isStalled && this.heldWrites && commands[0].includes('XX') && commands.length === 1) {
              this.heldWrites.push(commands[0])
              isStalled = true
            }
            if (isStalled) return
            const replies = commands.map((command) => [null, this.redis.run(command)])
            lastReplyAt = Math.max(lastReplyAt, performance.now() + this.latency)
            setTimeout(resolve, lastReplyAt - performance.now(), replies)
          }),
      }),
    })
    return socket
  }
}
