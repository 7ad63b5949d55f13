import type { Auth, EnvelopeContext, Reason, StrictRule, Verifier } from '@epop/core';
import { type Awaitable } from '@epop/core/internal/util';
/** The SASL log-in, as a rule's functions receive it. */
export interface SaslContext extends EnvelopeContext {
    /** The identity that the client asks to act as. It is not signed. */
    authzid: string | undefined;
}
/** The options of `verifySasl`. */
export interface SaslServerOptions {
    /** This server's URI, such as `imap://mail.example.com`. Envelopes must name it. */
    res: string;
    /** The host and port that the client's message must name. Each is checked only if it is set. */
    host?: string;
    port?: number;
    rule?: StrictRule<SaslContext>;
    /** Whether the caller may act as `authzid`. Default: only if that is the token's `sub`. */
    mayActAs?: (auth: Auth, authzid: string) => Awaitable<boolean>;
    /** The URL of the issuer's discovery document, for challenges. */
    openidConfiguration?: string;
}
/**
 * The result of `verifySasl`. On failure, send `challenge`, read the client's one reply, and then fail the
 * log-in.
 */
export type SaslResult = {
    ok: true;
    auth: Auth;
    authzid: string | undefined;
} | {
    ok: false;
    challenge: Uint8Array;
    status: number;
    reason: Reason;
};
/**
 * Verifies the initial client response of OAUTHEPOP, or of OAUTHBEARER with `auth=EPOP`. It accepts
 * `auth=Bearer` only if the rule's `schemes` has Bearer, and only for a token that is not bound. To end the
 * connection with its token, use `expirySignal(result.auth)`.
 *
 * @example
 * const result = await verifySasl(verifier, Buffer.from(argument, 'base64'), { res: 'imap://mail.example.com' })
 * if (!result.ok) socket.write(`+ ${Buffer.from(result.challenge).toString('base64')}\r\n`)
 */
export declare function verifySasl(verifier: Verifier, bytes: Uint8Array, options: SaslServerOptions): Promise<SaslResult>;
