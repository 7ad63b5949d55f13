import type { UserInfoResponse } from 'oauth4webapi'
import type { BoundToken } from '../credentials.ts'
import { describeKey, generateKeyPair } from '../keys.ts'
import { type FetchOptions, type SigningFetch, signingFetch } from '../signing-fetch.ts'
import { revoke, userInfo } from './endpoints.ts'
import { type ExchangeOptions, exchange, refresh } from './grants.ts'
import type { Issuer } from './issuer.ts'
import type { SessionState } from './token-request.ts'

/** A key and its tokens, kept current. Logging or serialising it prints neither. */
export interface Session {
  /** Like the global `fetch`. It signs each request, and first renews a token that is about to expire. */
  fetch: SigningFetch
  /** The current token and its key, renewed as for `fetch`. Pass it as a sender's `credentials`. */
  credentials: () => Promise<BoundToken>
  /** The key and tokens now in use, for `resume`. */
  state(): SessionState
  /** Renews the access token now. Calls that overlap share one request. */
  refresh(): Promise<void>
  /** Moves the session to another key, by default a new one. If the issuer refuses, nothing changes. */
  rotateKey(keyPair?: CryptoKeyPair): Promise<void>
  /** Exchanges a token for a new one, which gets a session of its own. */
  exchange(options?: ExchangeOptions): Promise<Session>
  /** Asks the issuer about the user. */
  userInfo(): Promise<UserInfoResponse>
  /** Revokes the tokens at the issuer, and then ends the session. */
  revoke(): Promise<void>
}

/** What the sessions of one client share. */
export interface SessionContext {
  issuer: Issuer
  fetchOptions: FetchOptions
  onChange: ((state: SessionState, session: Session) => unknown) | undefined
}

const EARLY_MS = 30_000

export function createSession(context: SessionContext, initial: SessionState): Session {
  const { issuer, fetchOptions, onChange } = context
  let current: SessionState | undefined = Object.freeze({ ...initial })
  let queue: Promise<unknown> = Promise.resolve()
  let refreshing: Promise<void> | undefined

  function state(): SessionState {
    if (!current) throw new Error('epop: the session is revoked')
    return current
  }

  /** One change at a time, each from the state that the last one left: a spent token is never sent. */
  function inTurn(change: () => Promise<void>): Promise<void> {
    const done = queue.then(change)
    queue = done.catch(() => {})
    return done
  }

  async function adopt(next: SessionState): Promise<void> {
    current = Object.freeze(next)
    await onChange?.(current, session)
  }

  function renew(isNeeded: () => boolean): Promise<void> {
    refreshing ??= inTurn(async () => {
      const old = state()
      if (isNeeded()) await adopt(await refresh(issuer, old))
    }).finally(() => {
      refreshing = undefined
    })
    return refreshing
  }

  function isDue(): boolean {
    const { obtainedAt, expiresAt, refreshToken, clientCredentials } = state()
    if (expiresAt === undefined || !(refreshToken || clientCredentials)) return false
    return issuer.now() >= expiresAt - Math.min(EARLY_MS, (expiresAt - obtainedAt) / 2)
  }

  async function usable(): Promise<SessionState> {
    if (!isDue()) return state()
    await renew(isDue).catch((error: unknown) => {
      // An early renewal may fail: the token still has some time.
      if (isDue() && issuer.now() < Number(state().expiresAt)) return
      throw error
    })
    return state()
  }

  async function credentials(): Promise<BoundToken> {
    const { keyPair, accessToken } = await usable()
    return { keyPair, accessToken }
  }

  const session: Session = {
    state,
    credentials,
    fetch: signingFetch(credentials, fetchOptions),
    refresh: () => renew(() => true),
    rotateKey: (keyPair) =>
      inTurn(async () => {
        const nextKey = keyPair ?? (await generateKeyPair((await describeKey(state().keyPair)).alg))
        await adopt(await refresh(issuer, state(), nextKey))
      }),
    exchange: async (options = {}) => createSession(context, await exchange(issuer, await usable(), options)),
    userInfo: async () => userInfo(issuer, await usable()),
    revoke: () =>
      inTurn(async () => {
        if (current) await revoke(issuer, current)
        current = undefined
      }),
  }
  return session
}
