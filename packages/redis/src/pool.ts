import { SLOTS } from './cluster.ts'
import { Connection, TICK } from './connection.ts'
import { type Driver, ignore } from './drivers/driver.ts'
import { driverFor } from './drivers/index.ts'

/** The pause between attempts to connect doubles from the first of these milliseconds to the second. */
const FIRST_PAUSE = 25
const LONGEST_PAUSE = 1000
/** A connection to a server that is not a master is closed after this many ticks without a reply. */
const UNUSED_TICKS = 8

/**
 * The store's own connections, one for each master, which all stores on one client share. They are open
 * while the application's client is. A timer checks that, since not every client has an event for closing.
 */
export class ConnectionPool {
  readonly driver: Driver
  /** Each is called for every connection that becomes ready. */
  readonly onConnect: ((address: string, connection: Connection) => void)[] = []
  /** The connections outlast the client until these are settled, as commands do that precede `quit()`. */
  unsettledClaims = 0
  readonly #connections = new Map<string, { connection: Connection; pause: number; error?: Error }>()
  #timer: NodeJS.Timeout | undefined
  #nextRefreshAt = 0
  #refreshes = 0

  constructor(client: unknown) {
    this.driver = driverFor(client)(client as never, () => this.#connectAll(true))
    this.#connectAll(true)
  }

  /** Why a connection is down, if one is. */
  get error(): Error | undefined {
    for (const { connection, error } of this.#connections.values()) {
      if (!connection.isReady) return connection.closedBy ?? error
    }
    return undefined
  }

  /** Whether the application's client is closed, and no connection is left for the claims from before. */
  get hasEnded(): boolean {
    if (this.driver.state() === 'open') return false
    return [...this.#connections.values()].every(({ connection }) => connection.closedBy)
  }

  /** Connects a lazy client. False if the application's client is closed. */
  open(): boolean {
    if (this.driver.state() === 'lazy') this.driver.connectLazyClient?.()
    if (!this.#timer) this.#connectAll(true)
    return this.driver.state() === 'open'
  }

  /** The connection to `address`, which may not be ready. One is opened only while the client is open. */
  get(address: string, skipPause: boolean = false): Connection | undefined {
    const last = this.#connections.get(address)
    if (last && !last.connection.closedBy) return last.connection
    if (this.driver.state() !== 'open') return undefined
    const pause = last && !last.connection.wasReady ? Math.min(2 * last.pause, LONGEST_PAUSE) : FIRST_PAUSE
    if (last && !skipPause && performance.now() < last.connection.openedAt + pause) return last.connection
    const connection: Connection = new Connection(this.driver, address, () => {
      for (const listener of this.onConnect) listener(address, connection)
    })
    const error = last?.connection.closedBy
    this.#connections.set(address, { connection, pause, ...(error && { error }) })
    return connection
  }

  readyConnections(): { address: string; connection: Connection }[] {
    const all = [...this.#connections].map(([address, { connection }]) => ({ address, connection }))
    return all.filter(({ connection }) => connection.isReady)
  }

  /** Reloads a Cluster's slot map, at most once a tick. */
  refreshSlots(): void {
    if (performance.now() < this.#nextRefreshAt || this.driver.state() !== 'open') return
    this.#nextRefreshAt = performance.now() + TICK
    this.driver.refreshSlots?.(async (command, nodes) => {
      const responsive = this.readyConnections().filter(
        ({ connection }) => connection.capacity(Infinity, TICK) > 0,
      )
      // Each is asked in rotation, since one of them may be out of date itself.
      const next = responsive[this.#refreshes++ % responsive.length]
      if (next) return (await next.connection.send([command], TICK).catch(ignore))?.[0]
      for (const node of nodes) this.get(node)
      return undefined
    })
  }

  /** Connects without waiting for a claim, so that data loss is noticed, and dated, as early as possible. */
  #connectAll(skipPause: boolean): Set<string> {
    const masters = new Set<string>()
    if (this.driver.state() !== 'open') return masters
    this.#timer ??= setInterval(() => this.#tick(), TICK).unref()
    for (let slot = this.driver.isCluster ? SLOTS - 1 : 0; slot >= 0; slot--) {
      const address = this.driver.masterOf(slot)
      if (address !== undefined) masters.add(address)
    }
    for (const address of masters) this.get(address, skipPause)
    return masters
  }

  #tick(): void {
    const isOpen = this.driver.state() === 'open'
    const isDraining = !isOpen && this.unsettledClaims > 0
    if (this.error) this.refreshSlots()
    const masters = this.#connectAll(false)
    for (const [address, { connection }] of this.#connections) {
      connection.tick()
      if (isDraining) continue
      if (isOpen && (masters.has(address) || connection.quietTicks <= UNUSED_TICKS)) continue
      connection.close(new Error('The connection is no longer needed'))
      this.#connections.delete(address)
    }
    if (isOpen || isDraining) return
    clearInterval(this.#timer)
    this.#timer = undefined
  }
}
