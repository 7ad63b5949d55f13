import { ClusterMarkers, keyInSlotOf } from '../cluster.ts'
import type { Connection } from '../connection.ts'
import { ignore } from '../drivers/driver.ts'
import type { ConnectionPool } from '../pool.ts'
import { warnOfEviction } from './info.ts'
import { FenceMonitor } from './monitor.ts'

/** The fences of all masters for one key prefix. Stores with the same client and prefix share them. */
export class Fences {
  /** Dates the fences. It is the clock of the verifier that was created last. */
  clock: () => number = () => Date.now()
  readonly cluster: ClusterMarkers | undefined
  readonly #pool: ConnectionPool
  readonly #markerKey: string
  readonly #monitors = new Map<string, FenceMonitor>()

  constructor(pool: ConnectionPool, prefix: string, timeout: number) {
    this.#pool = pool
    this.#markerKey = `${prefix}fence`
    this.cluster = pool.driver.isCluster ? new ClusterMarkers(pool.driver, this.#markerKey) : undefined
    // A check on each new connection dates data loss earlier than the next claim would. That claim checks too.
    const check = (address: string, connection: Connection): void => {
      this.cluster?.update()
      this.monitorAt(address)?.send(connection, [], timeout, 0).catch(ignore)
    }
    pool.onConnect.push(check)
    for (const { address, connection } of pool.readyConnections()) check(address, connection)
  }

  /** Undefined for a Cluster master that has no marker. */
  monitorAt(address: string): FenceMonitor | undefined {
    const key = this.cluster ? this.cluster.keyAt(address) : this.#markerKey
    if (key === undefined) return undefined
    let monitor = this.#monitors.get(key)
    if (!monitor) {
      const stem = `${key}:generation`
      monitor = new FenceMonitor(
        { marker: key, generation: this.cluster ? keyInSlotOf(key, stem) : stem },
        () => this.#now(),
        (info) => warnOfEviction(this.#pool, info),
      )
      this.#monitors.set(key, monitor)
    }
    return monitor
  }

  /** By how many milliseconds the fences are dated too early for a verifier that has another clock. */
  lagBehind(clock: () => number = this.clock): number {
    return clock === this.clock ? 0 : Math.max(0, clock() - this.clock())
  }

  /** Whether a proof was issued before its Cluster slot moved to another master. */
  predatesMove(slot: number, issuedAt: number): boolean {
    const movedAt = this.cluster?.movedAt(slot)
    return movedAt !== undefined && !(issuedAt > this.#now() - Math.floor(performance.now() - movedAt) + 1)
  }

  #now(): number {
    const now = Math.ceil(this.clock())
    if (!Number.isSafeInteger(now)) throw new Error('The clock gave no valid time')
    return now
  }
}
