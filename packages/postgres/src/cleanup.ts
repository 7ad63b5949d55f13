import { messageOf } from '@epop/core/internal/util'
import type { Borrower } from './connection.ts'
import type { Table } from './table.ts'

const INTERVAL = 1000
/** One failure may be only an outage, or the end of the pool. */
const FAILURES_BEFORE_WARNING = 3

/**
 * Returns a function to call after claims, which deletes expired rows in the background when that is due.
 * It uses no timer, so an idle store does nothing. Its failure never fails a claim.
 */
export function createCleanup(table: Table, borrower: Borrower): () => void {
  let dueAt = 0
  let failures = 0

  async function run(): Promise<void> {
    dueAt = Number.POSITIVE_INFINITY
    let hasMore = false
    try {
      hasMore = await borrower.use((transact) => table.deleteExpired(transact))
      failures = 0
    } catch (error) {
      if (++failures === FAILURES_BEFORE_WARNING) {
        const message = `epop: cannot delete expired rows, so ${table.name} will grow: ${messageOf(error)}`
        process.emitWarning(message, { code: 'EPOP_POSTGRES_CLEANUP' })
      }
    }
    dueAt = hasMore ? 0 : performance.now() + INTERVAL
  }

  return () => {
    if (performance.now() >= dueAt) void run()
  }
}
