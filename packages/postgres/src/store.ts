import type { ReplayStore } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { messageOf } from '@epop/core/internal/util'
import { createCleanup } from './cleanup.ts'
import { Borrower, type PostgresPool, type Transact } from './connection.ts'
import { type Entry, entryOf, isAlreadyCreated, isMissingTable, Table } from './table.ts'

/** Options of `postgresReplayStore`. */
export interface PostgresReplayStoreOptions {
  /** The table, as `name` or `schema.name`. The schema is `public` unless you name one. Default `'epop_replay'`. */
  table?: string | undefined
  /** Milliseconds within which a claim is answered or throws, whatever the pool's settings. Default 2000. */
  timeout?: number | undefined
  /** The most claims that may wait to be sent. Further ones throw at once. Default 10,000. */
  maxPending?: number | undefined
}

interface Claim extends Entry {
  resolve(isFirst: boolean): void
  reject(error: unknown): void
}

const MAX_BATCH = 1000
const MAX_TIMEOUT = 60_000

/**
 * A replay store in a PostgreSQL table, for all instances of an API to share. It creates the table if there is
 * none, and deletes expired rows. When PostgreSQL gives no sure answer in time, the request gets 503.
 *
 * @param pool Your `pg` pool. The store borrows at most two of its connections at a time, and never ends it.
 *
 * @example
 * const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: 5000 })
 * const auth = createAuth({ issuer, audience, publicUrl, replay: postgresReplayStore(pool) })
 */
export function postgresReplayStore(
  pool: PostgresPool,
  options: PostgresReplayStoreOptions = {},
): ReplayStore {
  // A `pg.Client` has `connect` too, but no `totalCount`.
  if (typeof pool?.connect !== 'function' || typeof pool.totalCount !== 'number') {
    option.wrong('pool', 'must be a Pool of the pg package')
  }
  options = option.copy(options, 'options', ['table', 'timeout', 'maxPending'])
  const table = new Table(options.table ?? 'epop_replay')
  const maxPending = option.integer(options.maxPending ?? 10_000, 'maxPending', 1)
  const timeout = option.integer(options.timeout ?? 2000, 'timeout', 1)
  if (timeout > MAX_TIMEOUT) option.wrong('timeout', `must be at most ${MAX_TIMEOUT}`)

  const borrower = new Borrower(pool, timeout)
  const cleanUpIfDue = createCleanup(table, new Borrower(pool, timeout))
  /** The claims that are not yet sent, oldest first. */
  const waiting = new Set<Claim>()
  let isSending = false
  let hasUsedTable = false

  /** Sends one batch at a time. Claims that arrive meanwhile form the next. */
  async function sendAll(): Promise<void> {
    isSending = true
    while (waiting.size > 0) await sendBatch()
    isSending = false
  }

  async function sendBatch(): Promise<void> {
    let batch: Claim[] | undefined
    async function insert(transact: Transact): Promise<Set<unknown>> {
      // The batch is chosen once there is a connection, so that it holds no claim that has timed out.
      batch ??= takeBatch()
      return batch.length > 0 ? table.insert(transact, batch) : new Set()
    }
    try {
      const granted = await borrower.use(insert).catch(async (error) => {
        // To replace a table that was dropped while in use would accept its spent proofs again.
        if (hasUsedTable || !isMissingTable(error)) throw error
        await createTable()
        return borrower.use(insert)
      })
      if (!batch?.length) return
      hasUsedTable = true
      // `delete` is true only once, so only the first claim of a key in the batch is granted.
      for (const claim of batch) claim.resolve(granted.delete(claim.key))
      cleanUpIfDue()
    } catch (error) {
      for (const claim of batch ?? takeBatch()) claim.reject(error)
    }
  }

  function takeBatch(): Claim[] {
    const batch = [...waiting].slice(0, MAX_BATCH)
    for (const claim of batch) waiting.delete(claim)
    return batch
  }

  async function createTable(): Promise<void> {
    try {
      await borrower.use((transact) => table.create(transact))
    } catch (error) {
      if (isAlreadyCreated(error)) return
      throw new Error(`${table.name} does not exist, and could not be created: ${messageOf(error)}`)
    }
  }

  return {
    claim(key, ttl) {
      let timer: ReturnType<typeof setTimeout> | undefined
      return new Promise<boolean>((resolve, reject) => {
        const claim = { ...entryOf(key, ttl), resolve, reject }
        if (waiting.size >= maxPending)
          throw new Error(`${maxPending} claims are already waiting for PostgreSQL`)
        timer = setTimeout(() => {
          const problem = waiting.delete(claim)
            ? 'no connection to PostgreSQL was free'
            : 'PostgreSQL did not answer'
          reject(new Error(`${problem} within ${timeout} ms`))
        }, timeout)
        waiting.add(claim)
        if (!isSending) void sendAll()
      }).finally(() => clearTimeout(timer))
    },
  }
}
