import { backend } from '@epop/core/internal/crypto'
import { Refusal } from '@epop/core/internal/formats'
import { claim } from '@epop/core/internal/steps'
import type { IssuerPolicy } from './policy.ts'
import { type SharedTurns, Turns } from './turns.ts'

// The keys and their lifetime are a stored format: old and new instances on one store must agree on them.
const HELD_MS = 120_000
/**
 * The extra time for a last write that began before the deadline, which is half of the claim's lifetime.
 * The remaining 30 seconds allow for the clocks of two instances to differ.
 */
const LAST_WRITE_MS = 30_000
/** How a request waits for another that holds the claim: about three seconds in all. */
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 640, 640, 640]

/** A credential that can be used once, and how to use it. */
export interface SingleUse<Result> {
  kind: 'refresh' | 'code' | 'request'
  value: string
  /** Asks storage whether the credential is still unused. */
  isLive(): Promise<boolean>
  /** Stores what replaces the credential. Nobody learns of it unless the handover succeeds. */
  replace(expiresAt: number): Promise<Result>
  /** The one write that counts: after it, `isLive` is false. */
  retire?(): Promise<void>
  /** Cleans up after a failed attempt that left the credential unused. */
  rollBack?(): Promise<void>
}

/** Uses a credential, or throws: `token_replayed` if another request did, else a fault that a retry can mend. */
export type HandOver = <Result>(use: SingleUse<Result>) => Promise<Result>

/**
 * Lets one request, on all instances together, use a code or replace a refresh token (EPOP §6.2.5.4).
 * A claim cannot be given back, so a holder that fails names a further turn, which one retry can claim.
 */
export function createHandOver(policy: IssuerPolicy, shared?: SharedTurns): HandOver {
  const turns = new Turns(policy.now, shared)

  /** Gives the time by which the caller must have finished. */
  async function takeTurn(key: string, use: SingleUse<unknown>): Promise<number> {
    const startedAt = policy.now()
    const take = (name: string): Promise<boolean> => claim(policy.replay, name, HELD_MS, startedAt)
    // Whoever claims the key next does so HELD_MS later, and by then finds the credential retired.
    if (await take(key)) return startedAt + HELD_MS / 2
    for (const pause of PAUSES_MS) {
      if (turns.isClosed(key) || !(await use.isLive())) throw new Refusal('token_replayed')
      for (const { id, until } of await turns.offered(key)) if (await take(`${key}:${id}`)) return until
      await new Promise((resolve) => setTimeout(resolve, pause))
    }
    // The holder is slow or has crashed. The credential is live, so the client must not give it up.
    throw new Refusal('replay_store_unavailable', 'an earlier handover to end')
  }

  function checkInTime(until: number): void {
    if (policy.now() < until) return
    throw new Refusal('replay_store_unavailable', `a handover within ${HELD_MS / 2} ms`)
  }

  async function attempt<Result>(use: SingleUse<Result>, until: number): Promise<Result> {
    if (!(await use.isLive())) throw new Refusal('token_replayed')
    checkInTime(until)
    const startedAt = policy.now()
    const expiresAt = until + LAST_WRITE_MS
    const result = await use.replace(expiresAt)
    if (!use.retire) {
      // In this case `replace` was the last write.
      checkInTime(Math.max(until, startedAt + LAST_WRITE_MS))
      return result
    }
    checkInTime(until)
    await use.retire().catch(async (error: unknown) => {
      // A write can take effect and still report a fault. The result is then the client's only way on.
      if (await use.isLive()) throw error
    })
    // Withholding the result now ends the session, so do it only if another request may have had the claim.
    checkInTime(expiresAt)
    return result
  }

  return async (use) => {
    const key = `${use.kind}:${await backend.sha256(use.value)}`
    const until = await takeTurn(key, use)
    try {
      const result = await attempt(use, until)
      turns.close(key, until)
      return result
    } catch (error) {
      await rollBack(use).catch(() => {})
      await turns.offer(key, until)
      throw error
    }
  }
}

async function rollBack(use: SingleUse<unknown>): Promise<void> {
  if (use.rollBack && (await use.isLive())) await use.rollBack()
}

/** Whether the error says that another request has used the credential. */
export function isAlreadyUsed(error: unknown): boolean {
  return error instanceof Refusal && error.reason === 'token_replayed'
}
