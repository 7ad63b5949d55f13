import type * as oauth from 'oauth4webapi';
import { type AuthorizationServer, type Flow } from '../authorization-server.ts';
import { type SessionKeys } from './stored-keys.ts';
/** A key and the tokens that are bound to it. They change together, so always store them together. */
export interface SessionState {
    /** Whether the tokens came from EPOP's grants or from the standard grants with DPoP. */
    flow: Flow;
    keyPair: CryptoKeyPair;
    accessToken: string;
    refreshToken?: string | undefined;
    /** When the access token was requested, in milliseconds since 1970 by the local clock. */
    obtainedAt: number;
    /** When the access token expires, in milliseconds since 1970 by the local clock. */
    expiresAt?: number | undefined;
    scope?: string | undefined;
    /** The API that the tokens were requested for (RFC 8707). */
    resource?: string | undefined;
    /** The ID token from the login. */
    idToken?: string | undefined;
    /** The validated claims of that ID token. */
    claims?: oauth.IDToken | undefined;
    /** The new key of a rotation that the issuer has not confirmed. The next renewal completes that rotation. */
    pendingKeyPair?: CryptoKeyPair | undefined;
    /** In a client credentials session, the request parameters that each renewal sends again. */
    clientCredentials?: Readonly<Record<string, string>> | undefined;
}
/** A session as plain JSON. It contains the private key and the tokens, so protect it like a password. */
export interface ExportedSession extends Omit<SessionState, 'keyPair' | 'pendingKeyPair'> {
    version: 1;
    issuer: string;
    clientId: string;
    /** The session's private key, or the public half of an external key. */
    key: JsonWebKey;
    /** The new key of a rotation that the issuer has not confirmed, in the same form. */
    pendingKey?: JsonWebKey | undefined;
}
export declare function exportState(server: AuthorizationServer, state: SessionState): Promise<ExportedSession>;
export declare function importState(server: AuthorizationServer, stored: ExportedSession | string, keys: SessionKeys): Promise<SessionState>;
