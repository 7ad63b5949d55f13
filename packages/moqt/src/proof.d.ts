import { type Labels } from '@epop/cwt';
import { type MoqtTarget } from './operation.ts';
/** Options for `createMoqtProof`. */
export interface MoqtProofOptions extends MoqtTarget {
    keyPair: CryptoKeyPair;
    /** The token that will be sent with the proof. */
    token: Uint8Array;
    /** Default: `jwt`, which c4m-00 specifies. */
    format?: 'jwt' | 'cwt';
    /** The relay's host, with any port and path. The proof then names it in `resource`. */
    endpoint?: string;
    /** The relay's latest nonce, if it demands one. */
    nonce?: string;
    parameters?: Readonly<Record<string, unknown>>;
    labels?: Partial<Labels>;
    /** The time in milliseconds. Default: `Date.now`. */
    now?: () => number;
}
/**
 * Creates the proof for one control message: a JWT as text, or a CWT as bytes.
 *
 * @example
 * const proof = await createMoqtProof({ keyPair, token, action: 'SUBSCRIBE', namespace: ['live'], track: 'audio' })
 */
export declare function createMoqtProof(options: MoqtProofOptions & {
    format: 'cwt';
}): Promise<Uint8Array>;
export declare function createMoqtProof(options: MoqtProofOptions & {
    format?: 'jwt';
}): Promise<string>;
export declare function createMoqtProof(options: MoqtProofOptions): Promise<string | Uint8Array>;
