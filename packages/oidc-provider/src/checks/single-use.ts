import { backend } from '@epop/core/internal/crypto'
import { Refusal } from '@epop/core/internal/formats'
import { claim } from '@epop/core/internal/steps'
import type { IssuerPolicy } from './policy.ts'
import { RetryTickets, type TicketStore } from './retry-tickets.ts'

// The keys of claims and their lifetime are a stored format: instances of all releases must agree on them.
const CLAIM_TTL_MS = 120_000
/**
 * How long after the deadline the last write may end. The deadline is 60 seconds into a claim, so this leaves
 * 30 seconds of the claim for a difference between the clocks of two instances.
 */
const LAST_WRITE_MS = 30_000
/** The delays between checks while another request holds the claim. They add up to about three seconds. */
const POLL_DELAYS_MS = [10, 20, 40, 80, 160, 320, 640, 640, 640, 640]

/** A code, refresh token or `request_uri` that can be used once, and the steps that use it. */
export interface SingleUseCredential<Result> {
  kind: 'refresh' | 'code' | 'request'
  value: string
  /** Asks storage whether the credential is still unused. */
  isUnused(): Promise<boolean>
  /** Stores the tokens that replace the credential. The attempt cannot succeed after `expiresAt`. */
  storeTokens(expiresAt: number): Promise<Result>
  /** The last write, after which `isUnused` is false. Without it, `storeTokens` must make that write. */
  markUsed?(): Promise<void>
  /** Cleans up after a failed attempt that left the credential unused. */
  rollBack?(): Promise<void>
}

/** Uses a credential. It throws `token_replayed` if another request did; after other errors, a retry may work. */
export type UseOnce = <Result>(credential: SingleUseCredential<Result>) => Promise<Result>

/**
 * Lets exactly one request, across all instances, use a code or replace a refresh token (EPOP §6.2.5.4). A
 * claim in the replay store picks that request. If it fails, it issues a ticket for one retry.
 */
export function createUseOnce(policy: IssuerPolicy, shared?: TicketStore): UseOnce {
  const tickets = new RetryTickets(policy.now, shared)

  /** Waits until this request holds the claim, and returns the deadline for beginning the last write. */
  async function acquireClaim(key: string, credential: SingleUseCredential<unknown>): Promise<number> {
    const startedAt = policy.now()
    const tryClaim = (name: string): Promise<boolean> => claim(policy, name, CLAIM_TTL_MS, startedAt)
    // The claim expires after CLAIM_TTL_MS, so the credential must be marked as used well before that.
    if (await tryClaim(key)) return startedAt + CLAIM_TTL_MS / 2
    for (const delay of POLL_DELAYS_MS) {
      if (tickets.hasSucceeded(key) || !(await credential.isUnused())) throw new Refusal('token_replayed')
      for (const { id, deadline } of await tickets.find(key))
        if (await tryClaim(`${key}:${id}`)) return deadline
      await new Promise((resolve) => setTimeout(resolve, delay))
    }
    // The other request is slow or has crashed. The credential is still unused, so the client must keep it.
    throw new Refusal('replay_store_unavailable', 'the request that is using this credential to end')
  }

  function checkDeadline(deadline: number): void {
    if (policy.now() < deadline) return
    throw new Refusal('replay_store_unavailable', `the new tokens to be stored within ${CLAIM_TTL_MS / 2} ms`)
  }

  async function attempt<Result>(credential: SingleUseCredential<Result>, deadline: number): Promise<Result> {
    if (!(await credential.isUnused())) throw new Refusal('token_replayed')
    checkDeadline(deadline)
    const startedAt = policy.now()
    const expiresAt = deadline + LAST_WRITE_MS
    const result = await credential.storeTokens(expiresAt)
    if (!credential.markUsed) {
      // In this case `storeTokens` was the last write.
      checkDeadline(Math.max(deadline, startedAt + LAST_WRITE_MS))
      return result
    }
    checkDeadline(deadline)
    await credential.markUsed().catch(async (error: unknown) => {
      // A write can take effect and still report an error. The credential is then used, so the client needs
      // the result.
      if (await credential.isUnused()) throw error
    })
    // Withholding the result now ends the session, so do it only if another request may have had the claim.
    checkDeadline(expiresAt)
    return result
  }

  return async (credential) => {
    const key = `${credential.kind}:${await backend.sha256(credential.value)}`
    const deadline = await acquireClaim(key, credential)
    try {
      const result = await attempt(credential, deadline)
      tickets.recordSuccess(key, deadline)
      return result
    } catch (error) {
      await rollBack(credential).catch(() => {})
      await tickets.issue(key, deadline)
      throw error
    }
  }
}

async function rollBack(credential: SingleUseCredential<unknown>): Promise<void> {
  if (credential.rollBack && (await credential.isUnused())) await credential.rollBack()
}

/** Whether the error says that another request has used the credential. */
export function isAlreadyUsed(error: unknown): boolean {
  return error instanceof Refusal && error.reason === 'token_replayed'
}
