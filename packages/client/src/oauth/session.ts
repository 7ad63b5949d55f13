import type { UserInfoResponse } from 'oauth4webapi'
import type { BoundToken } from '../credentials.ts'
import type { SigningFetch } from '../fetch/signing-fetch.ts'
import type { ExportedSession } from './exported.ts'
import type { ExchangeOptions } from './grants.ts'
import type { SessionLock } from './lock.ts'
import type { SessionState } from './token-request.ts'

/** A key and its tokens, kept current. Logging or serialising it prints neither. */
export interface Session {
  /** Like the global `fetch`. It signs each request, and renews a token that is about to expire or is refused. */
  fetch: SigningFetch
  /** The current token and its key, renewed as for `fetch`. Pass it as a sender's `credentials`. */
  credentials: () => Promise<BoundToken>
  /** The key and tokens now in use, for `resume`. The key is a `CryptoKey` pair, which JSON cannot hold. */
  state(): SessionState
  /** The session as plain JSON, for `import`. It needs an extractable key, and waits for a renewal under way. */
  export(): Promise<ExportedSession>
  /** Renews the access token now. Calls that overlap share one request. */
  refresh(): Promise<void>
  /**
   * Moves the session to another key, by default a new one like the old. If the issuer refuses, nothing changes.
   * If its reply is lost, the next renewal completes the rotation.
   */
  rotateKey(keyPair?: CryptoKeyPair): Promise<void>
  /** Exchanges a token for a new one, which gets a session of its own. */
  exchange(options?: ExchangeOptions): Promise<Session>
  /** Asks the issuer about the user. */
  userInfo(): Promise<UserInfoResponse>
  /** Revokes the refresh token and the access token at the issuer, and then ends the session. */
  revoke(): Promise<void>
}

/** How one imported session stays in step with its store. */
export interface StoreOptions {
  /** In place of the client's `onChange`, for this session. */
  onChange?: (state: SessionState, session: Session) => unknown
  /** For a session that several processes use. It needs an `onChange`. */
  lock?: SessionLock
}
