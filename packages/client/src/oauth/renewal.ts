import { within } from '@epop/core/internal/util'
import { type Share, sharing } from '../shared.ts'
import type { Keeper } from './keeper.ts'
import type { Refreshes } from './refreshes.ts'
import type { SessionState } from './token-request.ts'

export interface RenewalContext {
  refreshes: Refreshes
  now: () => number
  /** Whether a call goes on after the request that began it has ended. */
  canRunAlone: boolean
}

// A token is renewed in its last 30 seconds, or the last half of a shorter life.
const EARLY_MS = 30_000
// In the last third of that it might expire on its way, so the request that begins a renewal waits a little.
const PATIENCE_MS = 2000
// Between early attempts at an issuer or a store that is failing.
const PAUSE_MS = 5000

/** Decides when one session's token is renewed, and who waits for that. */
export class Renewal {
  readonly #keeper: Keeper
  readonly #context: RenewalContext
  readonly #share: Share<void> = sharing()
  #tried: { accessToken: string; at: number } | undefined

  constructor(keeper: Keeper, context: RenewalContext) {
    this.#keeper = keeper
    this.#context = context
  }

  /** Replaces this access token, unless another request, copy or process already has. */
  replace(accessToken: string): Promise<void> {
    return this.#share(accessToken, () =>
      this.#keeper.change(async () => {
        const latest = await this.#context.refreshes.latest(this.#keeper.state())
        if (latest.accessToken === accessToken || this.#shareLeft(latest) <= 0) {
          await this.#keeper.adopt(await this.#context.refreshes.refresh(latest))
        } else await this.catchUp()
      }),
    )
  }

  /** Within a change, takes over what another copy has got, and makes up for a save that failed. */
  async catchUp(): Promise<void> {
    const keeper = this.#keeper
    const latest = await this.#context.refreshes.latest(keeper.state())
    if (latest !== keeper.state()) await keeper.follow(latest)
    else if (keeper.needsSaving) await keeper.adopt(latest)
  }

  /** The state to make a request with. Only an expired token makes that depend on the issuer. */
  async usable(): Promise<SessionState> {
    const state = this.#keeper.state()
    const left = this.#shareLeft(state)
    if (left > 0) await this.#prepare(state, left)
    else if (await this.#keeper.canChange()) await this.replace(state.accessToken)
    return this.#keeper.state()
  }

  async #prepare(state: SessionState, left: number): Promise<void> {
    const { accessToken } = state
    const { now, canRunAlone, refreshes } = this.#context
    const latest = await refreshes.latest(state)
    const needsSaving = this.#keeper.needsSaving || (latest !== state && this.#keeper.mustSave(latest))
    const isNear = left <= 1 / 3
    // A refresh that is dropped half way can lose the refresh token, so it begins only if someone stays for it.
    const isDue = canRunAlone ? left <= 1 : isNear
    const isPaused = this.#tried?.accessToken === accessToken && Math.abs(now() - this.#tried.at) < PAUSE_MS
    if (isPaused || !(isDue || needsSaving)) return
    this.#tried = { accessToken, at: now() }
    const work = isDue ? this.replace(accessToken) : this.#keeper.change(() => this.catchUp())
    // It may fail: the token still has some time.
    const done = work.catch(() => {})
    if (!canRunAlone && (await this.#keeper.canChange())) await done
    else if (isNear) await within(PATIENCE_MS, done)
  }

  /** The time left, as a share of the time for early renewal: 1 when that begins, and 0 at expiry. */
  #shareLeft(state: SessionState): number {
    const { obtainedAt, expiresAt } = state
    if (expiresAt === undefined || !canRenew(state)) return Number.POSITIVE_INFINITY
    const early = Math.max(1, Math.min(EARLY_MS, (expiresAt - obtainedAt) / 2))
    return (expiresAt - this.#context.now()) / early
  }
}

export function canRenew({ refreshToken, clientCredentials }: SessionState): boolean {
  return Boolean(refreshToken || clientCredentials)
}
