// The files of a session:
//   session.ts        The public `Session` object. It has no state of its own.
//   manager.ts        `SessionManager` owns the current state, and decides when to renew and save it.
//   state.ts          The immutable `SessionState`, and its JSON form.
//   stored-keys.ts    The keys in that JSON form, which may be external.
//   refresh-cache.ts  Shares refreshes between copies of a session in one process.
// The requests in the parent folder take a state and return a new one. They never change a session.
import { option } from '@epop/core/internal/options'
import type { UserInfoResponse } from 'oauth4webapi'
import type { BoundToken } from '../../credentials.ts'
import type { FetchSettings } from '../../fetch/options.ts'
import type { ResourceServerCache } from '../../fetch/resource-server.ts'
import { createSigningFetch, type SigningFetch } from '../../fetch/signing-fetch.ts'
import { checkSuppliedKey } from '../../keys.ts'
import { type ExchangeOptions, tokenExchangeGrant } from '../grants.ts'
import { fetchUserInfo } from '../userinfo.ts'
import { SessionManager, type SessionManagerOptions } from './manager.ts'
import { type ExportedSession, exportState, type SessionState } from './state.ts'
import { type ExternalKeyLookup, SessionKeys } from './stored-keys.ts'

/** A key and its tokens, which are renewed automatically. Logging or serialising a session reveals neither. */
export interface Session {
  /** Works like the global `fetch`. It signs each request, and renews a token that is expiring or was rejected. */
  fetch: SigningFetch
  /** Returns the current token and its key, renewing the token if needed. Pass it as a sender's `credentials`. */
  credentials: () => Promise<BoundToken>
  /** Returns the current key and tokens, for `resume`. The key is a `CryptoKeyPair`, so use `export` for JSON. */
  state(): SessionState
  /** Returns the session as plain JSON, for `import`. It needs an extractable or external key, and waits for a renewal. */
  export(): Promise<ExportedSession>
  /** Renews the access token now. Concurrent calls share one request. */
  refresh(): Promise<void>
  /**
   * Binds the session to another key, by default a new one of the same type. If the issuer rejects the request,
   * nothing changes. After a network error or a 5xx it throws, and the next renewal completes the rotation.
   */
  rotateKey(keyPair?: CryptoKeyPair): Promise<void>
  /** Performs a token exchange (RFC 8693), and returns a separate session for the new token. */
  exchange(options?: ExchangeOptions): Promise<Session>
  /** Returns the user's claims from the issuer's UserInfo endpoint. */
  userInfo(): Promise<UserInfoResponse>
  /** Revokes the refresh token and the access token at the issuer, and then ends the session. */
  revoke(): Promise<void>
}

/**
 * Takes a lock on the session that all processes respect, calls `change` with the value that is stored at
 * that moment, and releases the lock when `change` settles. If no value is stored, the session ends.
 */
export type SessionLock = (
  change: (stored: ExportedSession | string | null | undefined) => Promise<void>,
) => Promise<unknown>

/** Options for keeping one imported session in sync with your store. */
export interface StoreOptions {
  /** Stores this session when it changes. It overrides the client's `onChange`. */
  onChange?: (state: SessionState, session: Session) => unknown
  /** Set this if several processes use the session. It requires `onChange`. */
  lock?: SessionLock
  /** For a session with an external key: that key, or a function that finds it by its thumbprint. */
  keyPair?: CryptoKeyPair | ExternalKeyLookup
}

/** Options for keeping one resumed session in sync with a store that can hold keys, such as IndexedDB. */
export interface ResumeOptions extends Pick<StoreOptions, 'onChange'> {
  /** Works like a `SessionLock`, with a stored `SessionState`. Set it if several tabs use the session. */
  lock?: (change: (stored: SessionState | null | undefined) => Promise<void>) => Promise<unknown>
}

/** What all sessions of one OAuth client share. */
export interface SessionContext
  extends Pick<SessionManagerOptions, 'server' | 'refreshCache' | 'extractable' | 'waitUntil'>,
    Pick<StoreOptions, 'onChange'> {
  fetchSettings: FetchSettings
  resourceServers: ResourceServerCache
}

export function createSession(
  context: SessionContext,
  initial: SessionState,
  store: Pick<StoreOptions, 'onChange'> & Pick<SessionManagerOptions, 'lock'> = {},
  keys: SessionKeys = new SessionKeys(),
): Session {
  const { server, refreshCache, extractable, waitUntil } = context
  const { onChange = context.onChange, lock } = store
  const manager = new SessionManager(initial, {
    server,
    refreshCache,
    extractable,
    waitUntil,
    save:
      onChange &&
      ((state) => {
        keys.remember(state.keyPair)
        keys.remember(state.pendingKeyPair)
        return onChange(state, session)
      }),
    lock,
  })
  const credentials = async (): Promise<BoundToken> => boundTokenOf(await manager.stateForRequest())

  async function replaceRejectedToken(accessToken: string): Promise<BoundToken | undefined> {
    const state = await manager.replaceRejectedToken(accessToken)
    return state && boundTokenOf(state)
  }

  const session: Session = {
    credentials,
    fetch: createSigningFetch(
      { credentials, replaceRejectedToken },
      context.fetchSettings,
      context.resourceServers,
    ),
    state: () => manager.state(),
    export: async () => exportState(server, await manager.stateAfterUpdates()),
    refresh: async () => manager.renew(manager.state().accessToken),
    rotateKey: (keyPair) => manager.rotateKey(keyPair),
    async exchange(options = {}) {
      await checkSuppliedKey(options?.keyPair, extractable)
      // Complete a pending rotation first, because the issuer may no longer accept the old key.
      if (manager.state().pendingKeyPair) await session.refresh()
      return createSession(
        context,
        await tokenExchangeGrant(server, await manager.stateForRequest(), options),
      )
    },
    userInfo: async () => fetchUserInfo(server, await manager.stateForRequest()),
    revoke: () => manager.revoke(),
  }
  return session
}

/** Parses the value that the application's lock reads. Throws if that lock skips the update or hides its error. */
export function adaptLock<Stored>(
  lock: (change: (stored: Stored | null | undefined) => Promise<void>) => Promise<unknown>,
  parse: (stored: Stored) => Promise<SessionState>,
): SessionManagerOptions['lock'] {
  return async (update) => {
    let done: Promise<void> | undefined
    await lock((stored) => {
      done = stored ? parse(stored).then(update) : update(undefined)
      return done
    })
    return done ?? option.wrong('lock', 'must call the function that it is given')
  }
}

function boundTokenOf({ keyPair, accessToken }: SessionState): BoundToken {
  return { keyPair, accessToken }
}
