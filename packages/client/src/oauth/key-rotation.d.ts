import type { AuthorizationServer } from './authorization-server.ts';
import type { SessionState } from './session/state.ts';
/** Throws unless the issuer can bind this session to another key. */
export declare function checkCanRotate(server: AuthorizationServer, state: SessionState): Promise<void>;
/** Returns the new state, or the error if it is certain that nothing changed. Otherwise it throws. */
export declare function requestRotation(server: AuthorizationServer, state: SessionState, nextKey: CryptoKeyPair): Promise<{
    rotated: SessionState;
} | {
    rejection: unknown;
}>;
/** Refreshes a state. If a key is pending it repeats the rotation, which works whether or not the first one arrived. */
export declare function refreshOrCompleteRotation(server: AuthorizationServer, state: SessionState): Promise<SessionState>;
