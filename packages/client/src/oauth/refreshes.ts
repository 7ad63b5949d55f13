import { Cache, MEGABYTE } from '@epop/core/internal/util'
import { describeKey } from '../keys.ts'
import { type Share, sharing } from '../shared.ts'
import type { Issuer } from './issuer.ts'
import { refreshOrResume } from './rotation.ts'
import type { SessionState } from './token-request.ts'

const MAX_REMEMBERED = 2000

/**
 * The refreshes of one client. A server resumes a stored session for each request, so copies of one state can
 * live side by side, and an issuer may end the log-in if two of them spend its refresh token.
 */
export class Refreshes {
  readonly #issuer: Issuer
  readonly #share: Share<SessionState> = sharing()
  readonly #successors = new Cache<SessionState>(MAX_REMEMBERED, { maxBytes: 32 * MEGABYTE })

  constructor(issuer: Issuer) {
    this.#issuer = issuer
  }

  /** The state itself, or what another copy has got for its refresh token since. */
  async latest(state: SessionState): Promise<SessionState> {
    const successor = state.refreshToken && this.#successors.get(await idOf(state))
    return successor ? this.latest(successor) : state
  }

  async refresh(state: SessionState): Promise<SessionState> {
    if (!state.refreshToken) return refreshOrResume(this.#issuer, state)
    const id = await idOf(state)
    return this.#share(id, async () => {
      if (this.#successors.get(id)) return this.latest(state)
      const next = await refreshOrResume(this.#issuer, state)
      if (next.refreshToken !== state.refreshToken) {
        // The token in hand is live, whatever was known of its value. This also keeps `latest` out of circles.
        this.#successors.delete(await idOf(next))
        this.#successors.set(id, next)
      }
      return next
    })
  }
}

/** With the keys, so that a refresh token alone gets nothing here that it would not get from the issuer. */
async function idOf({ refreshToken, resource, keyPair, pendingKeyPair }: SessionState): Promise<string> {
  const [key, pending] = [await describeKey(keyPair), pendingKeyPair && (await describeKey(pendingKeyPair))]
  return JSON.stringify([refreshToken, resource, key.jkt, pending?.jkt])
}
