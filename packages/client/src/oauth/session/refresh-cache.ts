import { Cache, MEGABYTE } from '@epop/core/internal/util'
import { describeKey } from '../../keys.ts'
import { createSharedCalls, type SharedCalls } from '../../single-flight.ts'
import type { AuthorizationServer } from '../authorization-server.ts'
import { refreshOrCompleteRotation } from '../key-rotation.ts'
import type { SessionState } from './state.ts'

const MAX_RESULTS = 2000

/**
 * Makes sure that one OAuth client uses each refresh token only once. A web server imports a stored session for
 * each request, so several copies of a session can exist at once, and an issuer may end the login if two of
 * them send the same refresh token.
 */
export class RefreshCache {
  readonly #server: AuthorizationServer
  readonly #running: SharedCalls<SessionState> = createSharedCalls()
  /** The state that each used refresh token was replaced with. */
  readonly #results = new Cache<SessionState>(MAX_RESULTS, { maxBytes: 32 * MEGABYTE })

  constructor(server: AuthorizationServer) {
    this.#server = server
  }

  /** Returns the newest state that refreshes of this state have led to, or the state itself if there were none. */
  async latest(state: SessionState): Promise<SessionState> {
    const result = state.refreshToken && this.#results.get(await cacheKey(state))
    return result ? this.latest(result) : state
  }

  /** Refreshes a state, or returns the result of another copy's refresh of it. */
  async refresh(state: SessionState): Promise<SessionState> {
    if (!state.refreshToken) return refreshOrCompleteRotation(this.#server, state)
    const key = await cacheKey(state)
    return this.#running.share(key, async () => {
      if (this.#results.get(key)) return this.latest(state)
      const next = await refreshOrCompleteRotation(this.#server, state)
      if (next.refreshToken !== state.refreshToken) {
        // If the issuer has reused an earlier token value, its old entry would make `latest` loop forever.
        this.#results.delete(await cacheKey(next))
        this.#results.set(key, next)
      }
      return next
    })
  }
}

/** Includes the key thumbprints, so that a refresh token without its key gets nothing from the cache. */
async function cacheKey({ refreshToken, resource, keyPair, pendingKeyPair }: SessionState): Promise<string> {
  const key = await describeKey(keyPair)
  const pendingKey = pendingKeyPair && (await describeKey(pendingKeyPair))
  return JSON.stringify([refreshToken, resource, key.jkt, pendingKey?.jkt])
}
