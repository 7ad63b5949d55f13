// The requests of a key rotation (EPOP §6.1.3.2). If no clear response arrives, the rotation may still have
// succeeded, so the session keeps the new key as pending until the issuer confirms or rejects it.
import { ResponseBodyError } from 'oauth4webapi'
import type { AuthorizationServer } from './authorization-server.ts'
import { isOAuthError, isRejection } from './errors.ts'
import { NO_REFRESH_TOKEN, NO_ROTATION, refreshGrant } from './grants.ts'
import { supportsKeyRotation } from './metadata.ts'
import type { SessionState } from './session/state.ts'

// The first retry can fail because the original request is still running. The second gives that time to finish.
const RETRY_DELAYS_MS = [0, 1000]

/** Throws unless the issuer can bind this session to another key. */
export async function checkCanRotate(server: AuthorizationServer, state: SessionState): Promise<void> {
  if (state.flow !== 'EPOP')
    throw new Error(
      "epop: the key of a token from a DPoP flow cannot be rotated. Start a new session for a new key, or log in with flow: 'EPOP'",
    )
  if (!state.refreshToken)
    throw new Error(`${NO_REFRESH_TOKEN}. To rotate its key, log in with the scope offline_access`)
  if (!supportsKeyRotation(await server.metadata())) throw new Error(NO_ROTATION)
}

/** Returns the new state, or the error if it is certain that nothing changed. Otherwise it throws. */
export async function requestRotation(
  server: AuthorizationServer,
  state: SessionState,
  nextKey: CryptoKeyPair,
): Promise<{ rotated: SessionState } | { rejection: unknown }> {
  const { pendingKeyPair: _, ...current } = state
  let rejection: unknown
  let wasSigned = false
  const onSigned = (): void => {
    wasSigned = true
  }
  try {
    return { rotated: await refreshGrant(server, current, nextKey, onSigned) }
  } catch (error) {
    // If an external key failed to sign, no request has left.
    if (!wasSigned) return { rejection: error }
    if (!isRejection(error)) throw error
    rejection = error
  }
  if (!isOAuthError(rejection, 'invalid_grant')) return { rejection }

  // A proxy may have sent the request twice, and returned only the rejection of the duplicate.
  for (const delay of RETRY_DELAYS_MS) {
    await new Promise((resolve) => setTimeout(resolve, delay))
    try {
      return { rotated: await refreshGrant(server, current, nextKey) }
    } catch (error) {
      if (!isOAuthError(error, 'invalid_grant')) throw error
    }
  }
  return { rejection }
}

/** Refreshes a state. If a key is pending it repeats the rotation, which works whether or not the first one arrived. */
export async function refreshOrCompleteRotation(
  server: AuthorizationServer,
  state: SessionState,
): Promise<SessionState> {
  const { pendingKeyPair, ...current } = state
  if (!pendingKeyPair) return refreshGrant(server, current)
  const canRotate = supportsKeyRotation(await server.metadata())
  const rotated =
    (canRotate && (await refreshGrant(server, current, pendingKeyPair).catch(ignoreBadRequest))) ||
    // An issuer that has already rotated may accept the old refresh token with only the new key's signature.
    (await refreshGrant(server, { ...current, keyPair: pendingKeyPair }).catch(ignoreBadRequest))
  if (rotated) return rotated
  const next = await refreshGrant(server, current)
  // The original request may still be running, and can succeed for as long as its refresh token is valid.
  return canRotate && next.refreshToken === state.refreshToken ? { ...next, pendingKeyPair } : next
}

function ignoreBadRequest(error: unknown): undefined {
  if (error instanceof ResponseBodyError && error.status === 400) return undefined
  throw error
}
