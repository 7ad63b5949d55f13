import { withTimeout } from '@epop/core/internal/util'
import { checkCanSign } from '../../external-key.ts'
import { checkSuppliedKey, describeKey, generateKeyPairLike } from '../../keys.ts'
import { cancelsWorkAfterRequest, createSharedCalls, type SharedCalls } from '../../single-flight.ts'
import type { AuthorizationServer } from '../authorization-server.ts'
import { isOAuthError } from '../errors.ts'
import { checkCanRotate, requestRotation } from '../key-rotation.ts'
import { revokeTokens } from '../revocation.ts'
import type { RefreshCache } from './refresh-cache.ts'
import type { SessionState } from './state.ts'

export interface SessionManagerOptions {
  server: AuthorizationServer
  refreshCache: RefreshCache
  /** Whether every key of the session must be extractable. */
  extractable: boolean
  /** Writes a state to the application's store, if it has one. */
  save?: (state: SessionState) => unknown
  /** Runs an update while no other process updates this session, and passes it the stored state. */
  lock?: (update: (stored: SessionState | undefined) => Promise<void>) => Promise<void>
  /** Keeps a serverless runtime alive for work that no request waits for. */
  waitUntil?: (work: Promise<void>) => unknown
}

// A token is renewed in its last 30 seconds, or in the second half of a shorter lifetime.
const RENEWAL_WINDOW_MS = 30_000
// In the last third of that window the token could expire in transit, so a request waits this long for a new one.
const NEAR_EXPIRY_WAIT_MS = 2000
// The pause between background attempts while the issuer or the store is failing.
const RETRY_INTERVAL_MS = 5000
// How long a request waits for a save before it assumes that `onChange` itself made the request.
const SAVE_WAIT_MS = 2000

/** Copies of a session share the states in `RefreshCache`. A state is `skipped` if its copy has no `onChange`. */
const saveStatus = new WeakMap<SessionState, 'saved' | 'skipped'>()

/**
 * Owns the state of one session: no other code changes it. A renewal, a key rotation and a revocation are each
 * an *update*. Updates run one at a time, and each new state is saved before the next step begins.
 */
export class SessionManager {
  readonly #options: SessionManagerOptions
  readonly #mutex: SharedCalls<void> = createSharedCalls()
  /** Running renewals, by the access token that they replace. */
  readonly #renewals: SharedCalls<void> = createSharedCalls()
  /** Undefined once the session has ended. */
  #state: SessionState | undefined
  #isSaving = false
  /** Whether the store has yet to accept `#state`. */
  #isUnsaved = false
  #lastBackgroundUpdate: { accessToken: string; at: number } | undefined

  constructor(initial: SessionState, options: SessionManagerOptions) {
    this.#state = Object.freeze({ ...initial })
    this.#options = options
  }

  /** Returns the current state, or throws if the session has ended. */
  state(): SessionState {
    if (!this.#state) throw new Error('epop: the session is revoked')
    return this.#state
  }

  /** Returns the state after running updates. During a save it returns at once, so that `onChange` can call it. */
  async stateAfterUpdates(): Promise<SessionState> {
    if (!this.#isSaving) await this.#runExclusive(async () => {})
    return this.state()
  }

  /** Returns the state to send a request with. A failed renewal only throws if the access token has expired. */
  async stateForRequest(): Promise<SessionState> {
    const state = this.state()
    const windowLeft = this.#renewalWindowLeft(state)
    if (windowLeft > 0) await this.#updateInBackground(state, windowLeft)
    else if (await this.#canWaitForUpdate()) await this.renew(state.accessToken)
    return this.state()
  }

  /** Replaces this access token, unless another request, copy or process has already done so. */
  renew(accessToken: string): Promise<void> {
    const { refreshCache } = this.#options
    return this.#renewals.share(accessToken, () =>
      this.#update(async () => {
        const latest = await refreshCache.latest(this.state())
        if (latest.accessToken === accessToken || this.#renewalWindowLeft(latest) <= 0) {
          await this.#setAndSave(await refreshCache.refresh(latest))
        } else await this.#synchronize()
      }),
    )
  }

  /** Returns a state with another access token than the one that an API rejected, if it can get one. */
  async replaceRejectedToken(accessToken: string): Promise<SessionState | undefined> {
    if (!this.#state || !canRenew(this.#state)) return undefined
    if (this.#state.accessToken === accessToken && (await this.#canWaitForUpdate())) {
      // If the renewal fails, the caller gets the API's own 401.
      await this.renew(accessToken).catch(() => {})
    }
    return this.#state?.accessToken === accessToken ? undefined : this.#state
  }

  /** Binds the session to the given key, or to a new one. A pending rotation is completed first. */
  rotateKey(requestedKey: CryptoKeyPair | undefined): Promise<void> {
    return this.#update(async () => {
      await checkSuppliedKey(requestedKey, this.#options.extractable)
      await this.#synchronize()
      const { pendingKeyPair } = this.state()
      if (pendingKeyPair) {
        await this.#setAndSave(await this.#options.refreshCache.refresh(this.state()))
        const current = await describeKey(this.state().keyPair)
        if (current.jkt === (await describeKey(requestedKey ?? pendingKeyPair)).jkt) return
      }
      const state = this.state()
      await this.#rotateTo(requestedKey ?? state.pendingKeyPair ?? (await generateKeyPairLike(state.keyPair)))
    })
  }

  /** Revokes the tokens and ends the session. */
  revoke(): Promise<void> {
    const { server, refreshCache } = this.#options
    return this.#update(async () => {
      if (!this.#state) return
      const state = await refreshCache.latest(this.#state)
      if (state.pendingKeyPair) {
        // If the rotation succeeded and its response was lost, there are valid tokens that we have not received.
        const rotated = await refreshCache.refresh(state).catch((error: unknown) => {
          if (!isOAuthError(error, 'invalid_grant')) throw error
        })
        if (rotated) await revokeTokens(server, rotated)
      }
      await revokeTokens(server, state)
      this.#state = undefined
    })
  }

  /** Saves the new key as pending before asking the issuer, so that a crash or a lost response cannot lose it. */
  async #rotateTo(nextKey: CryptoKeyPair): Promise<void> {
    const { server } = this.#options
    const before = this.state()
    await checkCanRotate(server, before)
    // Each renewal needs a pending key, so one that cannot sign must never reach the store.
    await checkCanSign(nextKey)
    const rollBack = async (error: unknown): Promise<never> => {
      await this.#setAndSave(before).catch(() => {})
      throw error
    }
    await this.#setAndSave({ ...before, pendingKeyPair: nextKey }).catch(rollBack)
    const result = await requestRotation(server, before, nextKey)
    await ('rotated' in result ? this.#setAndSave(result.rotated) : rollBack(result.rejection))
  }

  /** While the access token is still valid, starts an early renewal or a missing save if one is due. */
  async #updateInBackground(state: SessionState, windowLeft: number): Promise<void> {
    const { server, refreshCache, save, waitUntil } = this.#options
    const { accessToken } = state
    const latest = await refreshCache.latest(state)
    const wasSkippedByOtherCopy = save && latest !== state && saveStatus.get(latest) === 'skipped'
    const isNearExpiry = windowLeft <= 1 / 3
    // A cancelled refresh can lose the refresh token. Where that could happen, renew late and make the request wait.
    const canOutliveRequest = waitUntil !== undefined || !cancelsWorkAfterRequest()
    const isRenewalDue = canOutliveRequest ? windowLeft <= 1 : isNearExpiry
    if (!isRenewalDue && !wasSkippedByOtherCopy && !this.#needsSaving()) return

    const last = this.#lastBackgroundUpdate
    if (last?.accessToken === accessToken && Math.abs(server.now() - last.at) < RETRY_INTERVAL_MS) return
    this.#lastBackgroundUpdate = { accessToken, at: server.now() }
    const update = isRenewalDue ? this.renew(accessToken) : this.#update(() => this.#synchronize())
    // A failure is not an error yet, because the current token still works.
    const finished = update.catch(() => {})
    if (!canOutliveRequest && (await this.#canWaitForUpdate())) await finished
    else if (isNearExpiry) await withTimeout(NEAR_EXPIRY_WAIT_MS, finished)
  }

  /** The token's remaining lifetime as a fraction of the renewal window: 1 when that opens, and 0 at expiry. */
  #renewalWindowLeft(state: SessionState): number {
    const { obtainedAt, expiresAt } = state
    if (expiresAt === undefined || !canRenew(state)) return Number.POSITIVE_INFINITY
    const windowMs = Math.max(1, Math.min(RENEWAL_WINDOW_MS, (expiresAt - obtainedAt) / 2))
    return (expiresAt - this.#options.server.now()) / windowMs
  }

  /** Takes over the result of another copy's refresh, or repeats a failed save. Call it only inside an update. */
  async #synchronize(): Promise<void> {
    const latest = await this.#options.refreshCache.latest(this.state())
    if (latest === this.state()) {
      if (this.#needsSaving()) await this.#setAndSave(latest)
    } else if (saveStatus.get(latest) === 'saved') {
      // Saving it again could overwrite a later change by the copy that saved it.
      this.#state = latest
      this.#isUnsaved = false
    } else await this.#setAndSave(latest)
  }

  /**
   * Sets and saves the state. Call it only inside an update. The new state stays in use even if the save fails,
   * because the previous refresh token may no longer be valid.
   */
  async #setAndSave(next: SessionState): Promise<void> {
    const { save } = this.#options
    this.#state = Object.freeze(next)
    if (!save) {
      if (!saveStatus.has(next)) saveStatus.set(next, 'skipped')
      return
    }
    this.#isUnsaved = true
    this.#isSaving = true
    try {
      await save(next)
      saveStatus.set(next, 'saved')
      this.#isUnsaved = false
    } finally {
      this.#isSaving = false
    }
  }

  /** Whether a save has failed. On Workers, a save that seems to be running may have been cancelled. */
  #needsSaving(): boolean {
    return this.#isUnsaved && (!this.#isSaving || cancelsWorkAfterRequest())
  }

  /** False for a request from inside `onChange`, which would deadlock: the running update waits for `onChange`. */
  async #canWaitForUpdate(): Promise<boolean> {
    if (!this.#isSaving) return true
    const updateFinished = this.#runExclusive(async () => {}).then(() => true)
    return (await withTimeout(SAVE_WAIT_MS, updateFinished)) ?? false
  }

  /** Runs `step` after all earlier updates. With a lock it starts from the stored state, which may be newer. */
  #update(step: () => Promise<void>): Promise<void> {
    const { lock, waitUntil } = this.#options
    const done = this.#runExclusive(() => {
      // This is still set if Workers cancelled the previous update.
      this.#isSaving = false
      if (!lock) return step()
      return lock(async (stored) => {
        if (!stored) this.#state = undefined
        else if (this.#state && !this.#isUnsaved) this.#state = Object.freeze(stored)
        await step()
      })
    })
    waitUntil?.(done.catch(() => {}))
    return done
  }

  /** A mutex. It is not a promise chain, because a cancelled request on Workers would block that forever. */
  async #runExclusive(work: () => Promise<void>): Promise<void> {
    let ownWork: Promise<void> | undefined
    while (!ownWork) {
      await this.#mutex.share('', () => {
        ownWork = Promise.resolve().then(work)
        return ownWork.catch(() => {})
      })
    }
    return ownWork
  }
}

function canRenew({ refreshToken, clientCredentials }: SessionState): boolean {
  return Boolean(refreshToken || clientCredentials)
}
