import type { Reason } from '@epop/core';
import type { Jwk } from './cose-key.ts';
import { type Message } from './message.ts';
import { type VerificationKey } from './verification-key.ts';
/** The result for a token, proof or message that was refused. */
export interface Failure {
    ok: false;
    reason: Reason;
    /** A description of what was expected, for your logs. It never quotes the input. */
    detail?: string;
}
/** Converts a `Refusal` to a result. Any other exception is a programming error, and is rethrown. */
export declare function toFailure(error: unknown): Failure;
/** Options for `verifyCose`. */
export interface VerifyCoseOptions {
    keys: readonly Jwk[];
    /** Additional data that the message authenticates but does not contain (RFC 9052 §4.3). */
    externalAad?: Uint8Array;
}
/**
 * Verifies or decrypts one COSE message with any payload.
 *
 * @example
 * const result = await verifyCose(bytes, { keys })
 * if (result.ok) console.log(result.payload)
 */
export declare function verifyCose(message: Uint8Array | string, options: VerifyCoseOptions): Promise<{
    ok: true;
    payload: Uint8Array;
} | Failure>;
/** The key decides the algorithm. The headers only narrow down which keys to try. */
export declare function verifyMessage(message: Message, keys: readonly VerificationKey[], externalAad?: Uint8Array): Promise<{
    payload: Uint8Array;
    key: VerificationKey;
}>;
