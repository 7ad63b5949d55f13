import { backend } from '@epop/core/internal/crypto'
import { Refusal } from '@epop/core/internal/formats'
import { claim } from '@epop/core/internal/steps'
import type { IssuerPolicy } from './policy.ts'

// The key and its lifetime are a stored format: old and new instances on one store must agree on them.
const KEY_PREFIX = 'refresh:'
const HELD_MS = 120_000

/**
 * Lets one request, on all instances together, replace a refresh token (EPOP §6.2.5.4). `replace` must
 * retire the token for good. `readAt` is a time no later than the read that found the token live.
 */
export async function handOver<Result>(
  token: string,
  readAt: number,
  policy: IssuerPolicy,
  replace: () => Promise<Result>,
): Promise<Result> {
  const key = KEY_PREFIX + (await backend.sha256(token))
  if (!(await claim(policy.replay, key, HELD_MS, readAt))) throw new Refusal('token_replayed')
  const result = await replace()
  // Two winners' claims would lie HELD_MS apart, with the later one's read before the earlier one's end.
  // So one of them would have taken half of that, and it must not hand out what it made.
  if (!(policy.now() - readAt < HELD_MS / 2)) {
    throw new Refusal('replay_store_unavailable', `a handover within ${HELD_MS / 2} ms`)
  }
  return result
}
