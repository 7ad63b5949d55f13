import { Refusal } from '../model/refusal.ts'
import { claim, type ReplayPolicy } from './claim.ts'

/** Starts the key of a readiness probe. No proof's key has a colon. */
export const PROBE_PREFIX = 'ready:'

/** Anyone may be able to call a health check, so its entries must not build up. */
const PROBE_TTL = 1000

/** Rejects unless the store would accept a proof that is made now. Only a write can show that. */
export async function probeReplayStore(policy: ReplayPolicy): Promise<void> {
  // A proof's `iat` is in whole seconds, and a store that has lost data judges a proof by it.
  const issuedAt = Math.floor(policy.now() / 1000) * 1000
  let cause: unknown = 'it reported a new key as used'
  try {
    if (await claim(policy, PROBE_PREFIX + crypto.randomUUID(), PROBE_TTL, issuedAt)) return
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    cause = error.expected ? `expected ${error.expected}` : error.received
  }
  throw new Error(`epop: the replay store is not ready: ${cause}`)
}
