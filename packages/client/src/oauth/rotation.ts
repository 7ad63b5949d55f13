// A rotation whose reply is lost may have happened all the same, so its key is kept until the issuer has spoken.
import { ResponseBodyError } from 'oauth4webapi'
import { isOAuthError, isRefusal } from './errors.ts'
import { checkRotation, refresh } from './grants.ts'
import type { Issuer } from './issuer.ts'
import type { Keeper } from './keeper.ts'
import { announcesRotation } from './metadata.ts'
import type { SessionState } from './token-request.ts'

// The first repeat can meet the original still under way, and lose to it. The second finds it finished.
const REPEAT_PAUSES_MS = [0, 1000]

/** EPOP §6.1.3.2. The store has the new key before the issuer hears of it. */
export async function rotate(issuer: Issuer, keeper: Keeper, nextKey: CryptoKeyPair): Promise<void> {
  const before = keeper.state()
  await checkRotation(issuer, before)
  async function giveUp(error: unknown): Promise<never> {
    await keeper.adopt(before).catch(() => {})
    throw error
  }

  await keeper.adopt({ ...before, pendingKeyPair: nextKey }).catch(giveUp)
  const next = await requestRotation(issuer, before, nextKey).catch(async (error: unknown) => {
    if (!isRefusal(error)) throw error
    if (!isOAuthError(error, 'invalid_grant')) return giveUp(error)
    // A proxy may have sent the request twice, and shown us the refusal of the copy.
    for (const pause of REPEAT_PAUSES_MS) {
      await new Promise((resolve) => setTimeout(resolve, pause))
      try {
        return await requestRotation(issuer, before, nextKey)
      } catch (again) {
        if (!isOAuthError(again, 'invalid_grant')) throw again
      }
    }
    return giveUp(error)
  })
  await keeper.adopt(next)
}

/** Renews a state. With a pending key it repeats the rotation, which is right whether or not the first one arrived. */
export async function refreshOrResume(issuer: Issuer, state: SessionState): Promise<SessionState> {
  const { pendingKeyPair, ...settled } = state
  if (!pendingKeyPair) return refresh(issuer, settled)
  const canRotate = announcesRotation(await issuer.metadata())
  const rotated =
    (canRotate && (await requestRotation(issuer, state, pendingKeyPair).catch(passRefusal))) ||
    // An issuer that has rotated may take the old refresh token from the new key alone.
    (await refresh(issuer, { ...settled, keyPair: pendingKeyPair }).catch(passRefusal))
  if (rotated) return rotated
  const next = await refresh(issuer, settled)
  // The first request may still be under way. It can win for as long as its refresh token lives.
  return canRotate && next.refreshToken === state.refreshToken ? { ...next, pendingKeyPair } : next
}

function passRefusal(error: unknown): undefined {
  if (error instanceof ResponseBodyError && error.status === 400) return undefined
  throw error
}

function requestRotation(issuer: Issuer, state: SessionState, nextKey: CryptoKeyPair): Promise<SessionState> {
  const { pendingKeyPair: _, ...settled } = state
  return refresh(issuer, settled, nextKey)
}
