import { option } from '@epop/core/internal/options'
import { type ExportedSession, importState } from './exported.ts'
import type { Issuer } from './issuer.ts'
import type { Storage } from './keeper.ts'

/**
 * Runs `change` while no other process changes this session, and passes it what is stored at that moment.
 * If nothing is stored, the session has ended.
 */
export type SessionLock = (
  change: (stored: ExportedSession | string | null | undefined) => Promise<void>,
) => Promise<unknown>

/** Makes sure of what a user's `lock` is trusted with: that the change has run, and that its failure is heard. */
export function storageLock(issuer: Issuer, lock: SessionLock): Storage['lock'] {
  return async (change) => {
    let done: Promise<void> | undefined
    await lock((stored) => {
      done = stored ? importState(issuer, stored).then(change) : change(undefined)
      return done
    })
    return done ?? option.wrong('lock', 'must call the function that it is given')
  }
}
