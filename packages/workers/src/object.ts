/** The part of Cloudflare's `DurableObjectState` that `ReplayObject` uses. */
export interface ObjectState {
  storage: {
    sql: { exec(query: string, ...bindings: unknown[]): { toArray(): Record<string, unknown>[] } }
    getAlarm(): Promise<number | null>
    setAlarm(time: number): Promise<void>
  }
}

/** What `durableReplayStore` sends. Workers of two releases may talk to one object during a deployment. */
export interface Claim {
  key: string
  ttl: number
}

// A stored format. There is no index on the time: it would be billed as a second row for each claim.
const CREATE =
  'CREATE TABLE IF NOT EXISTS spent (key TEXT PRIMARY KEY, expires_at REAL NOT NULL) WITHOUT ROWID'
// Gives a row only if the key was absent or had expired.
const CLAIM = `INSERT INTO spent VALUES (?, ?)
  ON CONFLICT (key) DO UPDATE SET expires_at = excluded.expires_at WHERE expires_at < ?
  RETURNING key`

/** Milliseconds that an expired entry may stay, so that one sweep frees many. */
const SWEEP_DELAY = 10_000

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

  /** Answers one claim. The runtime holds the answer back until the entry is on disk. */
  async fetch(request: Request): Promise<Response> {
    const { key, ttl }: Claim = await request.json()
    if (typeof key !== 'string' || !(Number.isFinite(ttl) && ttl > 0))
      return new Response('A claim needs a key and a ttl', { status: 400 })
    const now = Date.now()
    const isFirst = this.#storage.sql.exec(CLAIM, key, now + ttl, now).toArray().length === 1
    if (isFirst) await this.#sweepAfter(now + ttl)
    return Response.json(isFirst)
  }

  /** Frees expired entries. An object with none left sets no alarm. */
  async alarm(): Promise<void> {
    const { sql } = this.#storage
    sql.exec('DELETE FROM spent WHERE expires_at < ?', Date.now())
    const next = sql.exec('SELECT min(expires_at) AS next FROM spent').toArray()[0]?.next
    if (typeof next === 'number') await this.#sweepAfter(next)
  }

  async #sweepAfter(expiresAt: number): Promise<void> {
    const planned = await this.#storage.getAlarm()
    if (planned === null || planned > expiresAt + SWEEP_DELAY)
      await this.#storage.setAlarm(expiresAt + SWEEP_DELAY)
  }
}
