// Builds the shared replay store from its URL.
import type { ReplayStore } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { isRecord, messageOf, parseUrl } from '@epop/core/internal/util'
import { postgresReplayStore } from '@epop/postgres'
import { redisReplayStore } from '@epop/redis'
import { importPeer } from './errors.ts'
import type { Telemetry } from './telemetry.ts'

/** A store whose client has not connected yet, so that `--check` needs no server. */
export interface SharedStore {
  replay: ReplayStore
  connect(): void
  close(): Promise<void>
}

/** Takes a URL, or an object with `url` and the store's own options. */
export async function parseReplay(value: unknown, { log }: Telemetry): Promise<SharedStore> {
  const { url, ...options } = (isRecord(value) ? value : { url: value }) as Record<string, unknown>
  const protocol = typeof url === 'string' ? parseUrl(url)?.protocol : undefined
  // A driver's message may quote the URL, which holds the password.
  const onError = (error: NodeJS.ErrnoException): void =>
    log({ type: 'store_error', code: error.code ?? error.name })

  if (protocol === 'redis:' || protocol === 'rediss:') {
    const { Redis } = (await importPeer(import('ioredis'), 'ioredis')).default
    const client = namingReplay(() => new Redis(String(url), { lazyConnect: true })).on('error', onError)
    return {
      replay: namingReplay(() => redisReplayStore(client, options)),
      // A failure is logged as an error event, and the client keeps trying.
      connect: () => void client.connect().catch(() => {}),
      close: async () => client.disconnect(),
    }
  }
  if (protocol === 'postgres:' || protocol === 'postgresql:') {
    const { Pool } = (await importPeer(import('pg'), 'pg')).default
    const pool = new Pool({ connectionString: String(url), max: 2, connectionTimeoutMillis: 5000 })
    return {
      replay: namingReplay(() => postgresReplayStore(pool.on('error', onError), options)),
      connect() {},
      close: () => pool.end(),
    }
  }
  return option.wrong(
    'replay',
    'must be a redis://, rediss:// or postgres:// URL, or an object with such a "url"',
  )
}

/** The stores word their errors in different ways. This reports each as an error in `replay`, which has a line. */
function namingReplay<Value>(create: () => Value): Value {
  try {
    return create()
  } catch (error) {
    return option.wrong('replay', `is wrong: ${messageOf(error).replace(/^\w+: /, '')}`)
  }
}
