import { type JsonObject } from '@epop/core/internal/util';
/** A server's settings for the cnonce, a value that the client derives from its key and the time (EPOP §8.1). */
export interface CnonceParameters {
    /** The length of one time step, in seconds. */
    step: number;
    /** The server's published seed, in base64url. */
    seed?: string;
    /** Identifies the seed, and changes whenever the seed does. */
    seedId?: string;
}
/**
 * Returns the cnonce settings from a server's metadata, or `undefined` if they are missing or invalid.
 *
 * @example
 * const envelope = await createEnvelope({ keyPair, accessToken, rctx, cnonce: cnonceOf(metadata) })
 */
export declare function cnonceOf(metadata: Readonly<JsonObject> | undefined): CnonceParameters | undefined;
export declare function isSameCnonce(a: CnonceParameters | undefined, b: CnonceParameters | undefined): boolean;
/** Computes the `cnonce` claim of an envelope (EPOP §7.3). */
export declare function createCnonce(publicKey: CryptoKey, cnonce: CnonceParameters, jti: string, iat: number): Promise<string>;
