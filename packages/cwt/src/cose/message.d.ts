import { type LabelMap } from '../cbor/type-checks.ts';
import { type CoseType } from './algorithms.ts';
export declare const HEADER: {
    readonly alg: 1;
    readonly crit: 2;
    readonly kid: 4;
    readonly iv: 5;
    readonly partialIv: 6;
    readonly typ: 16;
};
export declare const TAGS: {
    readonly Encrypt0: 16;
    readonly Mac0: 17;
    readonly Sign1: 18;
    readonly cwt: 61;
};
/** A COSE message, parsed and not yet trusted. */
export interface Message {
    type: CoseType;
    protectedHeader: LabelMap;
    unprotectedHeader: LabelMap;
    /** The protected header as it was received. */
    protectedBytes: Uint8Array;
    /** The payload, or the ciphertext. */
    content: Uint8Array;
    /** The signature or MAC. Empty for Encrypt0. */
    signature: Uint8Array;
}
/** Returns a private copy of the input's bytes, so that the caller cannot change them between two checks. */
export declare function readBytes(input: unknown): Uint8Array;
/** RFC 9052 §4.2, §5.2 and §6.2. `bytes` must be the caller's own copy. */
export declare function parseMessage(bytes: Uint8Array): Message;
/** RFC 9052 §3 and §3.1. `understood` lists the labels that `crit` may name. */
export declare function checkHeaders({ protectedHeader, unprotectedHeader }: Message, understood: number[]): void;
export declare function headerOf(message: Message, label: number): unknown;
/**
 * Returns the bytes that are signed, MACed, or given to the cipher as additional data (RFC 9052 §4.4, §5.3 and
 * §6.3).
 */
export declare function authenticatedBytes({ type, protectedBytes, content }: Pick<Message, 'type' | 'protectedBytes' | 'content'>, externalAad?: Uint8Array): Uint8Array;
/** RFC 8392 §7.2: a payload that starts with a COSE tag is another message. */
export declare function isNested([first, second]: Uint8Array): boolean;
