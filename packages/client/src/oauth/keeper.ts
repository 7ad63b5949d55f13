import { within } from '@epop/core/internal/util'
import { dropsEndedRequests, type Share, sharing } from '../shared.ts'
import type { SessionState } from './token-request.ts'

/** How a session's state reaches its store, and comes back from it. */
export interface Storage {
  save?: (state: SessionState) => unknown
  /** Runs a change while no other process does, and gives it the stored state. */
  lock?: (change: (stored: SessionState | undefined) => Promise<void>) => Promise<void>
  /** Keeps the runtime alive for work that no request waits for. */
  waitUntil?: (work: Promise<void>) => unknown
}

const SAVE_PATIENCE_MS = 2000

const saveStatus = new WeakMap<SessionState, 'saved' | 'skipped'>()

/** Holds one session's state. It changes one step at a time, and the store hears of each step before the next. */
export class Keeper {
  readonly #storage: Storage
  readonly #share: Share<void> = sharing()
  #current: SessionState | undefined
  #isSaving = false
  #isUnsaved = false

  constructor(initial: SessionState, storage: Storage) {
    this.#current = Object.freeze({ ...initial })
    this.#storage = storage
  }

  get hasEnded(): boolean {
    return !this.#current
  }

  /** Whether the store lacks the state in use, and may not be getting it. On workerd any save can be dropped. */
  get needsSaving(): boolean {
    return this.#isUnsaved && (!this.#isSaving || dropsEndedRequests())
  }

  /** Whether this copy must save a state that a copy without `onChange` obtained. */
  mustSave(state: SessionState): boolean {
    return this.#storage.save !== undefined && saveStatus.get(state) === 'skipped'
  }

  state(): SessionState {
    if (!this.#current) throw new Error('epop: the session is revoked')
    return this.#current
  }

  /** The state once the changes under way are over. To `save`, which they wait for, it is the state being saved. */
  async settled(): Promise<SessionState> {
    if (!this.#isSaving) await this.#inTurn(async () => {})
    return this.state()
  }

  /** Whether a request may wait for a change. One that `save` makes must not, since the change waits for `save`. */
  async canChange(): Promise<boolean> {
    if (!this.#isSaving) return true
    const turn = this.#inTurn(async () => {}).then(() => true)
    return (await within(SAVE_PATIENCE_MS, turn)) ?? false
  }

  /** Runs `step` on the state that the last change left, here or in another process: a spent token is never sent. */
  change(step: () => Promise<void>): Promise<void> {
    const { lock, waitUntil } = this.#storage
    const done = this.#inTurn(() => {
      // Still set if workerd dropped the last change.
      this.#isSaving = false
      if (!lock) return step()
      return lock(async (stored) => {
        if (!stored) this.end()
        else if (!this.hasEnded && !this.#isUnsaved) this.#current = Object.freeze(stored)
        await step()
      })
    })
    waitUntil?.(done.catch(() => {}))
    return done
  }

  /** Within a change, moves to the next state. It stays in use even if saving fails: the last one may be spent. */
  async adopt(next: SessionState): Promise<void> {
    this.#current = Object.freeze(next)
    if (!this.#storage.save) {
      if (!saveStatus.has(next)) saveStatus.set(next, 'skipped')
      return
    }
    this.#isUnsaved = true
    this.#isSaving = true
    try {
      await this.#storage.save(next)
      saveStatus.set(next, 'saved')
      this.#isUnsaved = false
    } finally {
      this.#isSaving = false
    }
  }

  /** Moves to a state that another copy has got. If that copy saved it, saving again could undo a later change. */
  async follow(next: SessionState): Promise<void> {
    if (saveStatus.get(next) !== 'saved') return this.adopt(next)
    this.#current = next
    this.#isUnsaved = false
  }

  end(): void {
    this.#current = undefined
  }

  async #inTurn(work: () => Promise<void>): Promise<void> {
    let own: Promise<void> | undefined
    while (!own) {
      await this.#share('', () => {
        own = Promise.resolve().then(work)
        return own.catch(() => {})
      })
    }
    return own
  }
}
