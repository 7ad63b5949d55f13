import * as oauth from 'oauth4webapi';
import type { AuthorizationServer } from './authorization-server.ts';
import type { SessionState } from './session/state.ts';
/** Calls the UserInfo endpoint with an envelope (EPOP §6.2.4) or, after a DPoP flow, a DPoP proof (RFC 9449 §7). */
export declare function fetchUserInfo(server: AuthorizationServer, state: SessionState): Promise<oauth.UserInfoResponse>;
