// All use of the application's pool is in this file.
import { withTimeout } from '@epop/core/internal/util'

/** A `Pool` of the `pg` package. It is described by its shape, so that this package need not import `pg`. */
export interface PostgresPool {
  readonly totalCount: number
  connect(): Promise<{
    query(text: string): Promise<unknown>
    release(destroy?: boolean): void
    on(event: 'error', listener: () => void): unknown
    removeListener(event: 'error', listener: () => void): unknown
  }>
  on(event: 'error', listener: () => void): unknown
}

/** The rows that one statement returned. */
export type Rows = Record<string, unknown>[]

/** Runs statements as one transaction, and returns the rows of each once it has committed. */
export type Transact = (statements: string[]) => Promise<Rows[]>

/** How much longer than the server we wait, so that its own error can arrive first. */
const GRACE = 500

const poolsWithListener = new WeakSet<PostgresPool>()

function ignore(): void {}

/** Borrows one connection at a time from a pool. The caller must not call `use` again before it has settled. */
export class Borrower {
  readonly #pool: PostgresPool
  readonly #timeout: number
  readonly #preamble: string[]

  constructor(pool: PostgresPool, timeout: number) {
    this.#pool = pool
    this.#timeout = timeout
    // Each of these ends with the transaction, so nothing is left in the session.
    this.#preamble = [
      // At a stricter level, two claims of one key would fail each other's whole batch.
      'SET TRANSACTION ISOLATION LEVEL READ COMMITTED',
      // With `off`, a crash would lose claims that were already granted. With `local`, a failover would.
      'SET LOCAL synchronous_commit = on',
      // The server does not notice that we have closed the connection while it waits for a lock.
      `SET LOCAL statement_timeout = ${timeout}`,
      // No timeout ends a commit that waits for a standby. While one waits, this lock makes our later
      // transactions time out, or they would wait too and use up the server's connections.
      `SELECT pg_advisory_xact_lock(${Math.floor(Math.random() * Number.MAX_SAFE_INTEGER)})`,
    ]
    // When a connection that we returned breaks while idle, the pool emits an error. With no listener, that
    // would end the process.
    if (!poolsWithListener.has(pool)) pool.on('error', ignore)
    poolsWithListener.add(pool)
  }

  /** Waits for a connection for as long as the pool takes, since a request for one cannot be withdrawn. */
  async use<Value>(work: (transact: Transact) => Promise<Value>): Promise<Value> {
    const client = await this.#pool.connect()
    // The query rejects with the same error.
    client.on('error', ignore)
    let isUsable = true
    try {
      return await work(async (statements) => {
        isUsable = false
        // Statements that are sent in one message are one transaction, which the server itself commits or
        // rolls back. That takes one round trip and suits PgBouncer, but it allows no parameters.
        const text = [...this.#preamble, ...statements, IS_OWN_TRANSACTION].join(';\n')
        const results = await withTimeout(this.#timeout + GRACE, client.query(text))
        if (!results) throw new Error('PostgreSQL did not answer')
        const rows = (results as { rows: Rows }[]).slice(this.#preamble.length).map((result) => result.rows)
        if (rows.pop()?.length !== 1) throw new Error('the pool gave a connection with an open transaction')
        isUsable = true
        return rows
      })
    } finally {
      // After any failure the connection is closed. It may be broken, or lead to a server that is now a standby.
      client.release(!isUsable)
      client.removeListener('error', ignore)
    }
  }
}

/** Gives no row inside a transaction that the application left open, where a claim could still be rolled back. */
const IS_OWN_TRANSACTION = 'SELECT 1 WHERE transaction_timestamp() = statement_timestamp()'
