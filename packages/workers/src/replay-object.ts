/** The part of Cloudflare's `DurableObjectState` that `ReplayObject` uses. */
export interface ObjectState {
  storage: {
    sql: { exec(query: string, ...bindings: unknown[]): { toArray(): Record<string, unknown>[] } }
    getAlarm(): Promise<number | null>
    setAlarm(time: number): Promise<void>
  }
}

/**
 * The request that `durableReplayStore` sends. Keep it stable: two releases share one object during a
 * deployment.
 */
export interface Claim {
  key: string
  ttl: number
}

// The table is a stored format. It has no index on the time, which would be billed as a second row for each
// claim.
const CREATE =
  'CREATE TABLE IF NOT EXISTS spent (key TEXT PRIMARY KEY, expires_at REAL NOT NULL) WITHOUT ROWID'
// This returns a row only if the key was absent or had expired.
const CLAIM = `INSERT INTO spent VALUES (?, ?)
  ON CONFLICT (key) DO UPDATE SET expires_at = excluded.expires_at WHERE expires_at < ?
  RETURNING key`

/** How long an expired entry may stay, so that one clean-up deletes many. */
const CLEANUP_DELAY_MS = 10_000

/**
 * The Durable Object behind `durableReplayStore`. Export it from your Worker, and list it under
 * `new_sqlite_classes` in your wrangler file.
 *
 * @example
 * export { ReplayObject } from 'epop/workers'
 */
export class ReplayObject {
  readonly #storage: ObjectState['storage']

  constructor({ storage }: ObjectState) {
    this.#storage = storage
    storage.sql.exec(CREATE)
  }

  /** Handles one claim. The runtime delays the response until the entry is on disk. */
  async fetch(request: Request): Promise<Response> {
    const { key, ttl }: Claim = await request.json()
    if (typeof key !== 'string' || !(Number.isFinite(ttl) && ttl > 0))
      return new Response('A claim needs a key and a ttl', { status: 400 })
    const now = Date.now()
    const isFirst = this.#storage.sql.exec(CLAIM, key, now + ttl, now).toArray().length === 1
    if (isFirst) await this.#scheduleCleanup(now + ttl)
    return Response.json(isFirst)
  }

  /** Deletes expired entries, and sets the next alarm if any entries remain. */
  async alarm(): Promise<void> {
    const { sql } = this.#storage
    sql.exec('DELETE FROM spent WHERE expires_at < ?', Date.now())
    const next = sql.exec('SELECT min(expires_at) AS next FROM spent').toArray()[0]?.next
    if (typeof next === 'number') await this.#scheduleCleanup(next)
  }

  async #scheduleCleanup(expiresAt: number): Promise<void> {
    const alarmTime = await this.#storage.getAlarm()
    if (alarmTime === null || alarmTime > expiresAt + CLEANUP_DELAY_MS)
      await this.#storage.setAlarm(expiresAt + CLEANUP_DELAY_MS)
  }
}
