import { Tag } from '../cbor/codec.ts';
import type { Jwk } from './cose-key.ts';
/** Options for `createCose`. */
export interface CreateCoseOptions {
    /** A private or secret JWK. Its `alg` decides between COSE_Sign1, COSE_Mac0 and COSE_Encrypt0. */
    key: Jwk;
    /** Additional data that the message authenticates but does not contain (RFC 9052 §4.3). */
    externalAad?: Uint8Array;
}
/**
 * Signs, MACs or encrypts any payload as one tagged COSE message.
 *
 * @example
 * const bytes = await createCose(payload, { key: { kty: 'oct', alg: 'A256GCM', k } })
 */
export declare function createCose(payload: Uint8Array, options: CreateCoseOptions): Promise<Uint8Array>;
export declare function createMessage(content: Uint8Array, jwk: Jwk, name: string, externalAad?: Uint8Array): Promise<Tag>;
