// The SQL for the table, which is a stored format. All times come from the database's clock.
// The statements take no parameters (see connection.ts), so each value in them is checked in this file.
import { option } from '@epop/core/internal/options'
import type { Transact } from './connection.ts'

const NAME = /^(?:([a-z_][a-z0-9_]{0,62})\.)?([a-z_][a-z0-9_]{0,62})$/
/** No quote, backslash or brace can be in a key. */
const KEY = /^[\w:.+/=~-]{1,255}$/
/** About 300 years. A far longer time would overflow, and fail the other claims of its batch. */
const LONGEST_TTL = 1e13
const MAX_DELETED = 5000

const UNDEFINED_TABLE = '42P01'
/** What `CREATE TABLE` reports when another instance was first: duplicate table, type or catalog row. */
const ALREADY_CREATED: unknown[] = ['42P07', '42710', '23505']

/** A key and its ttl, checked by `entryOf`. */
export interface Entry {
  key: string
  ttl: number
}

export function entryOf(key: string, ttl: number): Entry {
  if (typeof key !== 'string' || !KEY.test(key))
    option.wrong('key', 'must be 1 to 255 of A-Z a-z 0-9 _:.+/=~-')
  if (typeof ttl !== 'number' || !(ttl > 0)) option.wrong('ttl', 'must be a number above 0')
  return { key, ttl: Math.min(Math.ceil(ttl), LONGEST_TTL) }
}

export class Table {
  readonly name: string

  constructor(name: string) {
    const [, schema = 'public', table] =
      NAME.exec(option.text(name, 'table')) ??
      option.wrong('table', 'must be a name or schema.name, each of at most 63 of a-z, 0-9 and _')
    // The schema is always named. With a `search_path` for each tenant, connections would use different tables.
    this.name = `"${schema}"."${table}"`
  }

  async create(transact: Transact): Promise<void> {
    await transact([
      `CREATE TABLE ${this.name} (key text COLLATE "C" PRIMARY KEY, expires_at timestamptz NOT NULL)`,
      `CREATE INDEX ON ${this.name} (expires_at)`,
    ])
  }

  /** Returns the keys that were new or had expired. Of entries with the same key, only the first is written. */
  async insert(transact: Transact, entries: Entry[]): Promise<Set<unknown>> {
    const ttls = new Map<string, number>()
    for (const { key, ttl } of entries) if (!ttls.has(key)) ttls.set(key, ttl)
    const [inserted = [], logged = [], typed = []] = await transact([
      // Every instance locks its rows in the order of their keys, so no two can deadlock.
      `INSERT INTO ${this.name} AS spent (key, expires_at)
       SELECT key, now() + ttl * interval '1 millisecond'
       FROM unnest('{"${[...ttls.keys()].join('","')}"}'::text[], '{${[...ttls.values()].join()}}'::float8[])
         AS claim (key, ttl)
       ORDER BY key COLLATE "C"
       ON CONFLICT (key) DO UPDATE SET expires_at = excluded.expires_at WHERE spent.expires_at < now()
       RETURNING key`,
      // The insert has locked the table, so nobody can alter it between this check and the commit.
      // A view or a partitioned table could hide an unlogged table.
      `SELECT 1 FROM pg_class WHERE oid = '${this.name}'::regclass AND relkind = 'r' AND relpersistence = 'p'`,
      // A `timestamp` would be read in each connection's time zone, so rows could expire hours early.
      `SELECT 1 FROM pg_attribute WHERE attrelid = '${this.name}'::regclass
       AND attname = 'expires_at' AND atttypid = 'timestamptz'::regtype`,
    ])
    if (logged.length !== 1) {
      throw new Error(`${this.name} must be an ordinary logged table, since a crash empties an unlogged one`)
    }
    if (typed.length !== 1) throw new Error(`expires_at in ${this.name} must have the type timestamptz`)
    return new Set(inserted.map((row) => row.key))
  }

  /** Returns whether more rows may have expired. It waits for no row, and so cannot deadlock with a claim. */
  async deleteExpired(transact: Transact): Promise<boolean> {
    const [deleted = []] = await transact([
      `WITH deleted AS (
         DELETE FROM ${this.name} WHERE key = ANY (ARRAY(
           SELECT key FROM ${this.name} WHERE expires_at < now()
           ORDER BY expires_at LIMIT ${MAX_DELETED} FOR UPDATE SKIP LOCKED
         )) RETURNING 1
       ) SELECT count(*)::text AS count FROM deleted`,
    ])
    return Number(deleted[0]?.count) === MAX_DELETED
  }
}

export function isMissingTable(error: unknown): boolean {
  return codeOf(error) === UNDEFINED_TABLE
}

export function isAlreadyCreated(error: unknown): boolean {
  return ALREADY_CREATED.includes(codeOf(error))
}

function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | undefined)?.code
}
