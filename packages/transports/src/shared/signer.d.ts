import { type CnonceParameters, type Credentials } from '@epop/client';
import type { Rctx } from '@epop/core';
import type { Awaitable } from '@epop/core/internal/util';
/** The key and token that a sender signs with. To follow a key rotation, use `WithCredentials` instead. */
export interface SignerOptions {
    /** The key that the token is bound to. */
    keyPair: CryptoKeyPair;
    /** The access token, or a function that returns the current one. The function is called for each envelope. */
    accessToken: string | (() => Awaitable<string>);
    /** The receiver's cnonce settings, if it has any. See `cnonceOf` in `epop/client`. */
    cnonce?: CnonceParameters;
    /** The time in milliseconds. Default: `Date.now`. */
    now?: () => number;
}
/**
 * A sender's options with `credentials` in place of `keyPair` and `accessToken`, so that it follows a key rotation.
 *
 * @example
 * const sign = recordSigner({ credentials: session.credentials })
 */
export type WithCredentials<Options extends SignerOptions> = Omit<Options, 'keyPair' | 'accessToken'> & {
    /** Returns the current token and its key. It is called for each envelope. */
    credentials: Credentials;
    keyPair?: undefined;
    accessToken?: undefined;
};
type AnySignerOptions = (SignerOptions & {
    credentials?: undefined;
}) | WithCredentials<SignerOptions>;
/** A checked, plain copy of a sender's options, which may have the members in `otherOptions` too. */
export declare function copySignerOptions<Options extends AnySignerOptions>(options: Options, otherOptions: readonly (keyof Options)[]): Options;
/** Validates the options, allowing those in `otherOptions` too, and returns a function that signs envelopes. */
export declare function envelopeSigner<Options extends AnySignerOptions>(options: Options, otherOptions: readonly (keyof Options)[]): (rctx: Rctx) => Promise<string>;
export {};
