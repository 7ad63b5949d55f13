import type { ReplayStore } from '@epop/core'
import type { Claim } from './object.ts'

/** The part of Cloudflare's `DurableObjectNamespace` that the store uses. */
export interface ReplayNamespace {
  idFromName(name: string): unknown
  get(id: never): { fetch(url: string, init: object): Promise<Pick<Response, 'status' | 'text'>> }
}

// No option: while two counts were live, one proof could be spent at two objects.
const SHARDS = 32
const TIMEOUT = 3000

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
      // A stub belongs to the request that made it, so none is kept.
      const stub = namespace.get(namespace.idFromName(shardOf(key)) as never)
      // Never sent twice: if the first had arrived, the second would call a good proof a replay.
      const response = await stub.fetch('https://replay.invalid/claim', {
        method: 'POST',
        body: JSON.stringify({ key, ttl } satisfies Claim),
        signal: AbortSignal.timeout(TIMEOUT),
      })
      const verdict = await response.text()
      if (response.status === 200 && (verdict === 'true' || verdict === 'false')) return verdict === 'true'
      throw new Error(`the Durable Object gave no verdict (status ${response.status}); is it a ReplayObject?`)
    },
  }
}

/** A stored format. Keys are hashes already, so a sum spreads them evenly. */
function shardOf(key: string): string {
  let sum = 0
  for (let at = 0; at < key.length; at++) sum += key.charCodeAt(at)
  return `epop-${sum % SHARDS}`
}
