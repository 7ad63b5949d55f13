import type { AuthorizationServer } from './authorization-server.ts';
import type { SessionState } from './session/state.ts';
/** Revokes both tokens, because revoking a refresh token need not revoke its access tokens (RFC 7009 §2.1). */
export declare function revokeTokens(server: AuthorizationServer, state: SessionState): Promise<void>;
