import type { AuthorizationServer } from '../authorization-server.ts';
import type { RefreshCache } from './refresh-cache.ts';
import type { SessionState } from './state.ts';
export interface SessionManagerOptions {
    server: AuthorizationServer;
    refreshCache: RefreshCache;
    /** Whether every key of the session must be extractable. */
    extractable: boolean;
    /** Writes a state to the application's store, if it has one. */
    save?: (state: SessionState) => unknown;
    /** Runs an update while no other process updates this session, and passes it the stored state. */
    lock?: (update: (stored: SessionState | undefined) => Promise<void>) => Promise<void>;
    /** Keeps a serverless runtime alive for work that no request waits for. */
    waitUntil?: (work: Promise<void>) => unknown;
}
/**
 * Owns the state of one session: no other code changes it. A renewal, a key rotation and a revocation are each
 * an *update*. Updates run one at a time, and each new state is saved before the next step begins.
 */
export declare class SessionManager {
    #private;
    constructor(initial: SessionState, options: SessionManagerOptions);
    /** Returns the current state, or throws if the session has ended. */
    state(): SessionState;
    /** Returns the state after running updates. During a save it returns at once, so that `onChange` can call it. */
    stateAfterUpdates(): Promise<SessionState>;
    /** Returns the state to send a request with. A failed renewal only throws if the access token has expired. */
    stateForRequest(): Promise<SessionState>;
    /** Replaces this access token, unless another request, copy or process has already done so. */
    renew(accessToken: string): Promise<void>;
    /** Returns a state with another access token than the one that an API rejected, if it can get one. */
    replaceRejectedToken(accessToken: string): Promise<SessionState | undefined>;
    /** Binds the session to the given key, or to a new one. A pending rotation is completed first. */
    rotateKey(requestedKey: CryptoKeyPair | undefined): Promise<void>;
    /** Revokes the tokens and ends the session. */
    revoke(): Promise<void>;
}
