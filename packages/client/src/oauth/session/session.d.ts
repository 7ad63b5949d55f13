import type { UserInfoResponse } from 'oauth4webapi';
import type { BoundToken } from '../../credentials.ts';
import type { FetchSettings } from '../../fetch/options.ts';
import type { ResourceServerCache } from '../../fetch/resource-server.ts';
import { type SigningFetch } from '../../fetch/signing-fetch.ts';
import { type ExchangeOptions } from '../grants.ts';
import { type SessionManagerOptions } from './manager.ts';
import { type ExportedSession, type SessionState } from './state.ts';
import { type ExternalKeyLookup, SessionKeys } from './stored-keys.ts';
/** A key and its tokens, which are renewed automatically. Logging or serialising a session reveals neither. */
export interface Session {
    /** Works like the global `fetch`. It signs each request, and renews a token that is expiring or was rejected. */
    fetch: SigningFetch;
    /** Returns the current token and its key, renewing the token if needed. Pass it as a sender's `credentials`. */
    credentials: () => Promise<BoundToken>;
    /** Returns the current key and tokens, for `resume`. The key is a `CryptoKeyPair`, so use `export` for JSON. */
    state(): SessionState;
    /** Returns the session as plain JSON, for `import`. It needs an extractable or external key, and waits for a renewal. */
    export(): Promise<ExportedSession>;
    /** Renews the access token now. Concurrent calls share one request. */
    refresh(): Promise<void>;
    /**
     * Binds the session to another key, by default a new one of the same type. If the issuer rejects the request,
     * nothing changes. After a network error or a 5xx it throws, and the next renewal completes the rotation.
     */
    rotateKey(keyPair?: CryptoKeyPair): Promise<void>;
    /** Performs a token exchange (RFC 8693), and returns a separate session for the new token. */
    exchange(options?: ExchangeOptions): Promise<Session>;
    /** Returns the user's claims from the issuer's UserInfo endpoint. */
    userInfo(): Promise<UserInfoResponse>;
    /** Revokes the refresh token and the access token at the issuer, and then ends the session. */
    revoke(): Promise<void>;
}
/**
 * Takes a lock on the session that all processes respect, calls `change` with the value that is stored at
 * that moment, and releases the lock when `change` settles. If no value is stored, the session ends.
 */
export type SessionLock = (change: (stored: ExportedSession | string | null | undefined) => Promise<void>) => Promise<unknown>;
/** Options for keeping one imported session in sync with your store. */
export interface StoreOptions {
    /** Stores this session when it changes. It overrides the client's `onChange`. */
    onChange?: (state: SessionState, session: Session) => unknown;
    /** Set this if several processes use the session. It requires `onChange`. */
    lock?: SessionLock;
    /** For a session with an external key: that key, or a function that finds it by its thumbprint. */
    keyPair?: CryptoKeyPair | ExternalKeyLookup;
}
/** What all sessions of one OAuth client share. */
export interface SessionContext extends Pick<SessionManagerOptions, 'server' | 'refreshCache' | 'extractable' | 'waitUntil'>, Pick<StoreOptions, 'onChange'> {
    fetchSettings: FetchSettings;
    resourceServers: ResourceServerCache;
}
export declare function createSession(context: SessionContext, initial: SessionState, store?: StoreOptions, keys?: SessionKeys): Session;
