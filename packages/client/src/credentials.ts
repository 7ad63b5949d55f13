/** A token together with the key that it is bound to. */
export interface BoundToken {
  keyPair: CryptoKeyPair
  accessToken: string
}

/**
 * Gives the current token and its key in one step, so that a key rotation cannot split them.
 * A sender calls it for each message.
 *
 * @example
 * const sign = recordSigner({ credentials: session.credentials })
 */
export type Credentials = () => BoundToken | Promise<BoundToken>
