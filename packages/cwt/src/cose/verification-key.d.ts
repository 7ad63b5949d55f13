import type { Awaitable } from '@epop/core/internal/util';
import { type CoseAlgorithm } from './algorithms.ts';
import type { Jwk } from './cose-key.ts';
import { type Message } from './message.ts';
/** A trusted key that has been imported to verify or decrypt messages. */
export interface VerificationKey {
    algorithm: CoseAlgorithm;
    kid: Uint8Array | undefined;
    /** Returns the payload if the message was created with this key. */
    verify(message: Message, authenticated: Uint8Array): Awaitable<Uint8Array | undefined>;
}
/** Validates and imports keys. An unchanged JWK object gives the same result each time. */
export declare function readKeys(keys: readonly Jwk[]): VerificationKey[];
