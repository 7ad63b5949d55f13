import type { AuthorizationServer } from '../authorization-server.ts';
import type { SessionState } from './state.ts';
/**
 * Makes sure that one OAuth client uses each refresh token only once. A web server imports a stored session for
 * each request, so several copies of a session can exist at once, and an issuer may end the login if two of
 * them send the same refresh token.
 */
export declare class RefreshCache {
    #private;
    constructor(server: AuthorizationServer);
    /** Returns the newest state that refreshes of this state have led to, or the state itself if there were none. */
    latest(state: SessionState): Promise<SessionState>;
    /** Refreshes a state, or returns the result of another copy's refresh of it. */
    refresh(state: SessionState): Promise<SessionState>;
}
