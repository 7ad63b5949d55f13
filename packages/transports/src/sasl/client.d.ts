import { type SignerOptions, type WithCredentials } from '../shared/signer.ts';
/** The options of `createSaslResponse`. */
export interface SaslClientOptions extends SignerOptions {
    /** The server's URI, as the server has it configured. */
    res: string;
    /** The host and port that you connected to. */
    host?: string;
    port?: number;
    /** The identity to act as. Default: the token's own. */
    authzid?: string;
}
/** A server's error challenge (RFC 7628 §3.2.2). Its values come from the server and are not validated. */
export interface SaslChallenge {
    /**
     * The error code, such as `invalid_token`, or `temporarily_unavailable` for an outage. Unset if the
     * challenge is malformed.
     */
    status: string | undefined;
    scope: string | undefined;
    openidConfiguration: string | undefined;
    /** The single `%x01` to send, so that the server can end the exchange (§3.2.3). */
    reply: Uint8Array;
}
/**
 * Returns OAUTHEPOP if the server advertises it (EPOP §6.2.3.2), otherwise OAUTHBEARER, otherwise
 * `undefined`.
 *
 * @example
 * chooseSaslMechanism(['PLAIN', 'OAUTHBEARER', 'OAUTHEPOP']) // 'OAUTHEPOP'
 */
export declare function chooseSaslMechanism(advertised: readonly string[]): 'OAUTHEPOP' | 'OAUTHBEARER' | undefined;
/**
 * Makes the initial client response, which is the same for both mechanisms. It is good for one log-in.
 *
 * @example
 * const response = await createSaslResponse({ credentials, res: 'imap://mail.example.com' })
 * socket.write(`a1 AUTHENTICATE OAUTHEPOP ${Buffer.from(response).toString('base64')}\r\n`)
 */
export declare function createSaslResponse(options: SaslClientOptions | WithCredentials<SaslClientOptions>): Promise<Uint8Array>;
/**
 * Reads the challenge that a server sends in place of success.
 *
 * @example
 * const { status, reply } = readSaslChallenge(Buffer.from(line, 'base64'))
 * socket.write(`${Buffer.from(reply).toString('base64')}\r\n`)
 */
export declare function readSaslChallenge(challenge: Uint8Array): SaslChallenge;
