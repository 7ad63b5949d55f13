import type { Actx, Rctx } from '@epop/core';
import { type HeaderHashes } from './bind.ts';
import { type CnonceParameters } from './cnonce.ts';
/** Options for `createEnvelope`. */
export interface EnvelopeOptions {
    keyPair: CryptoKeyPair;
    /** The `ntk` claim. This is the access token or, in a request to an issuer, a refresh token or an inner envelope. */
    accessToken?: string;
    /** The request context. Without `res` and `method`, a server that receives the envelope can replay it at another. */
    rctx?: Rctx;
    /** The headers that the envelope covers, from `bindRequest`. They are sent as `rctx.hdr`. */
    hdr?: HeaderHashes;
    /** The receiving server's cnonce settings, from `cnonceOf`. */
    cnonce?: CnonceParameters;
    /** The key thumbprint to declare in `cnf.jkt`, for a code exchange or a key rotation. */
    jkt?: string;
    /** Returns the current time in milliseconds. Default: `Date.now`. */
    now?: () => number;
}
/** Options for `createProof`. */
export interface DpopProofOptions {
    keyPair: CryptoKeyPair;
    /** The access token that is sent with the proof. Omit it for a request to a token endpoint. */
    accessToken?: string | Uint8Array;
    /** The URL of the HTTP request. */
    url?: string | URL;
    /** The method of the HTTP request. */
    method?: string;
    /** The context of a generic proof (`dpop-proof+jwt`), for use outside HTTP. It replaces `url` and `method`. */
    actx?: Actx;
    /** The headers that the proof covers, from `bindRequest`. */
    hdr?: HeaderHashes;
    /** The latest `DPoP-Nonce` header from the server. */
    nonce?: string;
    /** Returns the current time in milliseconds. Default: `Date.now`. */
    now?: () => number;
}
/**
 * Creates an EPOP envelope: a signed JWT that contains the token. Create a new one for each request.
 *
 * @example
 * const envelope = await createEnvelope({ keyPair, accessToken, rctx: { res: url, method: 'GET' } })
 * await fetch(url, { headers: { authorization: `EPOP ${envelope}` } })
 */
export declare function createEnvelope(options: EnvelopeOptions): Promise<string>;
/**
 * Creates a DPoP proof. Create a new one for each request.
 *
 * @example
 * const dpop = await createProof({ keyPair, accessToken, url, method: 'GET' })
 * await fetch(url, { headers: { authorization: `DPoP ${accessToken}`, dpop } })
 */
export declare function createProof(options: DpopProofOptions): Promise<string>;
