/** An access token and the key that it is bound to. */
export interface BoundToken {
    keyPair: CryptoKeyPair;
    accessToken: string;
}
/**
 * Returns the current access token and its key. They are returned together so that they still match
 * during a key rotation. A sender calls this function for each message.
 *
 * @example
 * const sign = recordSigner({ credentials: session.credentials })
 */
export type Credentials = () => BoundToken | Promise<BoundToken>;
/** Where a signing `fetch` gets its tokens. */
export interface TokenSource {
    credentials: Credentials;
    /** Returns a new token in place of one that an API has rejected, or `undefined` if it cannot get one. */
    replaceRejectedToken?: (accessToken: string) => Promise<BoundToken | undefined>;
}
