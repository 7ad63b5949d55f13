import { type FetchOptions } from '../fetch/options.ts';
import { type Flow } from './authorization-server.ts';
import { type ClientAuthOptions } from './client-auth.ts';
import { type ClientCredentialsOptions } from './grants.ts';
import { type Login, type LoginOptions, type PendingLogin } from './login.ts';
import { type Session, type StoreOptions } from './session/session.ts';
import { type ExportedSession, type SessionState } from './session/state.ts';
/** Options for `createOAuthClient`. `flow` applies to requests to the issuer, and `scheme` to requests to APIs. */
export interface OAuthClientOptions extends Omit<FetchOptions, 'sameCnonceAs'>, ClientAuthOptions {
    /** The issuer's URL. Its endpoints are found by discovery. */
    issuer: string;
    clientId: string;
    /** How tokens are obtained. Default: `EPOP` if the issuer's metadata announces it, and otherwise `DPoP`. */
    flow?: Flow;
    /** Stores a session. It is called after each renewal, and before and after a key rotation, and is awaited. */
    onChange?: (state: SessionState, session: Session) => unknown;
    /** Generates extractable keys, which `session.export()` needs. Use it only on servers. Default: false. */
    extractable?: boolean;
    /** A serverless host's `waitUntil` function, which lets a renewal finish after the response has been sent. */
    waitUntil?: (work: Promise<void>) => unknown;
}
/** An OAuth client of one issuer. One instance can serve any number of users. */
export interface OAuthClient {
    /** Starts a login with PKCE. Redirect the user to `url`, and keep `pending` for `finishLogin`. */
    startLogin(options: LoginOptions): Promise<Login>;
    /** Redeems the authorization code in the callback URL. It generates a key unless you pass one. */
    finishLogin(callbackUrl: string | URL, pending: PendingLogin, keyPair?: CryptoKeyPair): Promise<Session>;
    /** Gets a DPoP-bound token for the client itself, with the client credentials grant. */
    clientCredentials(options?: ClientCredentialsOptions): Promise<Session>;
    /** Restores a session from `session.state()`. Only one `OAuthClient` at a time may use that state. */
    resume(state: SessionState): Session;
    /** Restores a session from the result of `session.export()`, or from its JSON text. */
    import(exported: ExportedSession | string, options?: StoreOptions): Promise<Session>;
}
/**
 * Fetches an issuer's metadata, and creates a client that obtains key-bound tokens from that issuer.
 *
 * @example
 * const oauth = await createOAuthClient({ issuer: 'https://login.example.com', clientId: 'shop' })
 * const { url, pending } = await oauth.startLogin({ redirectUri, scope: 'openid offline_access' })
 * const session = await oauth.finishLogin(callbackUrl, pending)
 */
export declare function createOAuthClient(options: OAuthClientOptions): Promise<OAuthClient>;
