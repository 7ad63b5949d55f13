import type { Claim } from './claims.ts'
import { ClusterLayout } from './cluster.ts'
import { type Connection, type Driver, oncePer } from './drivers/driver.ts'
import { driverFor } from './drivers/index.ts'
import { Fence } from './fence/fence.ts'
import { evictionWarning } from './fence/info.ts'
import type { Settings } from './options.ts'
import { Shard } from './shard.ts'

/** Stores on one client share one set of listeners, and those with one prefix share what is known of losses. */
const sharedBy = oncePer((client: object) => {
  /** By prefix. Looking at once, not at the next claim, puts the fence as early as it can be. */
  const onReady = new Map<string, () => void>()
  const driver = driverFor(client)(client as never, () => {
    for (const inspect of onReady.values()) inspect()
  })
  const layouts = new Map<string, ClusterLayout>()
  return { driver, onReady, layouts, fences: new Map<string, Fence>(), onInfo: evictionWarning() }
})

/** Finds the shard that a claim belongs on. */
export class Router {
  readonly driver: Driver
  /** The client's prefix, then the store's. */
  readonly prefix: string
  readonly cluster: ClusterLayout | undefined
  readonly #shared: ReturnType<typeof sharedBy>
  readonly #settings: Settings
  readonly #markerStem: string
  readonly #shards = new WeakMap<Connection, Shard>()

  constructor(client: unknown, settings: Settings) {
    this.#shared = sharedBy(Object(client))
    this.#settings = settings
    const { driver, layouts, onReady } = this.#shared
    this.driver = driver
    this.prefix = driver.keyPrefix + settings.prefix
    this.#markerStem = `${this.prefix}fence`
    this.cluster =
      driver.slots && (layouts.get(this.prefix) ?? new ClusterLayout(driver.slots, this.#markerStem))
    if (this.cluster) layouts.set(this.prefix, this.cluster)
    if (settings.fence) {
      onReady.set(this.prefix, () => this.#inspectAll())
      this.#inspectAll()
    }
  }

  /** The address of the master that the claim should go to. There is none without Cluster. */
  addressOf(claim: Claim): string | undefined {
    return claim.askAt ?? this.cluster?.ownerOf(claim.slot)
  }

  /** The shard on the present socket to `address`, if the client knows that master. */
  shardAt(address: string | undefined): Shard | undefined {
    const connection = this.driver.connection(address)
    if (!connection) return undefined
    const markerKey = this.#markerKeyAt(address)
    let shard = this.#shards.get(connection)
    if (!shard?.link.isCurrent() || shard.fencing?.markerKey !== markerKey) {
      const { fences, onInfo } = this.#shared
      if (markerKey !== undefined && !fences.has(markerKey)) fences.set(markerKey, new Fence())
      const fence = markerKey !== undefined && fences.get(markerKey)
      const fencing = fence ? { fence, markerKey, isCluster: this.cluster !== undefined, onInfo } : undefined
      shard = new Shard(connection, this.#settings, fencing)
      this.#shards.set(connection, shard)
    }
    return shard
  }

  /** Whether an answer from `shard` about this claim can be believed. */
  admits(shard: Shard, claim: Claim): boolean {
    if (!this.#settings.fence) return true
    const isStrict = this.#settings.fence === 'strict'
    const movedAt = this.cluster?.movedAt(claim.slot)
    if (movedAt && !(claim.issuedAt > movedAt + (isStrict ? claim.clockSkew : 0))) return false
    // A master that is being given its first slot has no marker. The one that said ASK has judged the claim.
    return shard.fencing ? shard.fencing.fence.admits(claim, isStrict) : claim.askAt !== undefined
  }

  #markerKeyAt(address: string | undefined): string | undefined {
    if (!this.#settings.fence) return undefined
    return this.cluster ? this.cluster.markerKeyAt(address) : this.#markerStem
  }

  #inspectAll(): void {
    for (const address of this.cluster?.masters() ?? [undefined]) {
      const shard = this.shardAt(address)
      if (shard && shard.link.room(1) > 0) shard.inspect()
    }
  }
}
