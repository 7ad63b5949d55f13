import type { AuthorizationServer, Flow } from './authorization-server.ts';
import type { SessionState } from './session/state.ts';
/** Options for `startLogin`. */
export interface LoginOptions {
    /** Where the issuer sends the user after the login. */
    redirectUri: string;
    /** The scopes, separated by spaces. `openid` turns on ID token validation, and `offline_access` adds `prompt=consent`. */
    scope?: string;
    /** The API that the tokens are for (RFC 8707). */
    resource?: string;
    /** Binds the authorization code to this key, using PAR (RFC 9126). Pass the same key to `finishLogin`. */
    keyPair?: CryptoKeyPair;
    /** Additional parameters of the authorization request, such as `login_hint`. */
    parameters?: Readonly<Record<string, string>>;
}
/** The data that `finishLogin` needs, as plain JSON without a key. Store it where no other user can read it. */
export interface PendingLogin {
    flow: Flow;
    redirectUri: string;
    state: string;
    codeVerifier: string;
    nonce?: string | undefined;
    maxAge?: number | undefined;
    scope?: string | undefined;
    resource?: string | undefined;
    /** The thumbprint of the key that the code is bound to, if any. */
    jkt?: string | undefined;
}
/** The result of `startLogin`. */
export interface Login {
    /** The URL to redirect the user to. */
    url: string;
    /** Keep this until the user returns, and pass it to `finishLogin`. */
    pending: PendingLogin;
}
export declare function startLogin(server: AuthorizationServer, flow: Flow, options: LoginOptions): Promise<Login>;
/** Redeems the code with EPOP's code grant (§6.1.2), or with the standard one and a DPoP proof. */
export declare function finishLogin(server: AuthorizationServer, callbackUrl: string | URL, pending: PendingLogin, keyPair: CryptoKeyPair): Promise<SessionState>;
