import { randomBytes } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import * as ioredis6 from 'ioredis'
import * as ioredis5 from 'ioredis5'
import { onTestFinished } from 'vitest'
import { startRedis, until } from '../../../test/support/redis.ts'

export { default as slotOf } from 'cluster-key-slot'

export const versions = [
  { version: 6, ...helpers(ioredis6) },
  { version: 5, ...helpers(ioredis5) },
]

/** Clients that are closed when the test ends. */
function helpers({ Redis, Cluster }) {
  const own = (client) => {
    onTestFinished(() => client.disconnect())
    return client.on('error', () => {})
  }
  return {
    connect: ({ host, port }, options = {}) =>
      own(new Redis({ host, port, retryStrategy: () => 20, ...options })),
    connectSentinel: ({ sentinels, name }) => own(new Redis({ sentinels, name })),
    connectCluster: ({ nodes }, options = {}) => own(new Cluster(nodes, options)),
  }
}

/** Opens a client of any library, which is closed when the test ends. */
export async function ownClient(library, target, options = {}) {
  const { client, close } = await library.open(target, options)
  onTestFinished(close)
  return client
}

/** A server that is stopped when the test ends. */
export async function ownServer(args = []) {
  const server = await startRedis(args)
  onTestFinished(server.stop)
  return server
}

/** For tests that are not about the deadline, so that a loaded machine cannot trip it. */
export const patient = { timeout: 20_000 }

export const newKey = () => randomBytes(32).toString('base64url')

export const claim = (store, key = newKey(), issuedAt = Date.now()) => store.claim(key, 60_000, issuedAt)

export const serving = (store) => until('the store to serve', () => claim(store))

/** Spends a proof and returns a function that replays it. */
export async function spend(store, key = newKey()) {
  const issuedAt = Date.now()
  if (!(await claim(store, key, issuedAt))) throw new Error('A new proof was refused')
  await sleep(2)
  return () => claim(store, key, issuedAt)
}

export const ENTRY = /^epop:[\w-]{43}$/

export const entries = async (server) => (await server.command('KEYS', '*')).filter((key) => ENTRY.test(key))

export const nextEvent = (client, name) => new Promise((resolve) => client.once(name, resolve))

/** Collects the connections that stores open with this ioredis client's settings. Call it before making one. */
export function duplicatesOf(client) {
  const duplicates = []
  const duplicate = client.duplicate.bind(client)
  client.duplicate = (options) => duplicates[duplicates.push(duplicate(options)) - 1]
  return duplicates
}

export const FENCED = /restarted or replaced/
