import type { ReplayStore } from '@epop/core'
import type { Claim } from './replay-object.ts'

/** The part of Cloudflare's `DurableObjectNamespace` that the store uses. */
export interface ReplayNamespace {
  idFromName(name: string): unknown
  get(id: never): { fetch(url: string, init: object): Promise<Pick<Response, 'status' | 'text'>> }
}

// This is not an option: while instances with different counts were running, one proof could be accepted by
// two objects.
const SHARDS = 32
const TIMEOUT_MS = 3000

/**
 * A replay store that every isolate of a Worker shares. It keeps its entries in Durable Objects.
 *
 * @param namespace The binding of the `ReplayObject` class.
 *
 * @example
 * const auth = createAuth((c) => ({ ...options, replay: durableReplayStore(c.env.REPLAY) }))
 */
export function durableReplayStore(namespace: ReplayNamespace): ReplayStore {
  if (typeof namespace?.idFromName !== 'function')
    throw new TypeError('epop: "namespace" must be the Durable Object binding of ReplayObject')

  return {
    async claim(key, ttl) {
      // A stub works only within the request that created it, so it is not cached.
      const stub = namespace.get(namespace.idFromName(shardOf(key)) as never)
      // The request is never retried: if the first had arrived, the second would report a valid proof as a
      // replay.
      const response = await stub.fetch('https://replay.invalid/claim', {
        method: 'POST',
        body: JSON.stringify({ key, ttl } satisfies Claim),
        signal: AbortSignal.timeout(TIMEOUT_MS),
      })
      const verdict = await response.text()
      if (response.status === 200 && (verdict === 'true' || verdict === 'false')) return verdict === 'true'
      throw new Error(`the Durable Object gave no verdict (status ${response.status}); is it a ReplayObject?`)
    },
  }
}

/**
 * Returns the name of a key's object, which is a stored format. Keys are hashes, so a sum spreads them
 * evenly.
 */
function shardOf(key: string): string {
  let sum = 0
  for (let index = 0; index < key.length; index++) sum += key.charCodeAt(index)
  return `epop-${sum % SHARDS}`
}
