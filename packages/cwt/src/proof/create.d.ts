import type { Actx, ContextType } from '@epop/core';
import { type Labels } from '../labels.ts';
/** Options for `createCwtProof`. */
export interface CwtProofOptions {
    keyPair: CryptoKeyPair;
    /** The token as it will be sent: as text over HTTP, and as bytes over MOQT. */
    accessToken?: string | Uint8Array;
    actx: Actx;
    /** The integer keys of the fields of `actx`, as in the server's context type. */
    cwtKeys?: ContextType['cwtKeys'];
    /** The server's latest nonce. */
    nonce?: string;
    labels?: Partial<Labels>;
    /** The time in milliseconds. Default: `Date.now`. */
    now?: () => number;
}
/**
 * Creates a `dpop-proof+cwt` proof, which is valid for one request.
 *
 * @example
 * const proof = await createCwtProof({ keyPair, accessToken, actx: { type: 'queue', action: 'send' } })
 */
export declare function createCwtProof(options: CwtProofOptions): Promise<Uint8Array>;
