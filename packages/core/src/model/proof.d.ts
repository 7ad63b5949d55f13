import type { Data, ProofKey } from './key.ts';
export declare const DPOP_TYPE = "dpop+jwt";
export declare const GENERIC_TYPE = "dpop-proof+jwt";
export declare const ENVELOPE_TYPE = "epop+jwt";
/** The request context, which names the request that an envelope was made for (EPOP §3.2). */
export interface Rctx {
    /** The URL or URN of the target. */
    res?: string;
    /** The protocol's action. */
    method?: string;
    /** A correlation id. */
    id?: string;
}
/** A proof's `hdr`: the base64url SHA-256 of each header that it covers, by lower-case name. */
export type HeaderHashes = ReadonlyMap<string, string>;
/** Whether this is a header name (RFC 9110 §5.1) in lower case. */
export declare function isHeaderName(name: string): boolean;
/** A proof of any type and format, parsed and not yet trusted. */
export interface Proof {
    /** The header's `typ`. */
    type: string;
    /** The header, which is cached once the proof is accepted. */
    header?: ProofHeader;
    key: ProofKey;
    signed: Data;
    signature: Uint8Array;
    jti: string;
    /** In seconds. */
    iat: number;
    /** DPoP's `htu` and `htm` are read into `res` and `method`. */
    rctx?: Rctx;
    actx?: Actx;
    hdr?: HeaderHashes;
    /** EPOP's nested credential. */
    ntk?: string;
    cnonce?: string;
    /** The `cnf.jkt` that an envelope declares. */
    declaredJkt?: string;
    /** The access token's hash, as base64url. */
    ath?: string;
    nonce?: string;
}
/** What a format reads from the wire. Core checks `alg`, `jwk`, `jti` and `iat` as it does for a JWT. */
export interface ParsedProof extends Pick<Proof, 'type' | 'signed' | 'signature' | 'rctx' | 'actx' | 'ath' | 'nonce'> {
    alg: unknown;
    jwk: unknown;
    jti: unknown;
    iat: unknown;
}
/** An encoding of generic DPoP proofs other than JWT. `@epop/cwt` provides one. */
export interface ProofFormat {
    /** Returns `undefined` for another format's bytes, and throws a `Refusal` for a bad proof in this format. */
    read(bytes: Uint8Array, contextTypes: ContextTypes): ParsedProof | undefined;
}
/** A header that passed step 2. */
export interface ProofHeader {
    text: string;
    type: string;
    key: ProofKey;
}
/** When a proof was made, in milliseconds, and which claim that time comes from. */
export interface ProofTime {
    at: number;
    by: 'iat' | 'nonce';
}
/** The authorization context of a generic DPoP proof: a registered type, and that type's fields. */
export interface Actx {
    type: string;
    [field: string]: unknown;
}
/**
 * A kind of `actx` that the verifier accepts.
 *
 * @example
 * createVerifier({ issuer, audience, contextTypes: [{ type: 'queue', cwtKeys: { action: 1, queue: 2 } }] })
 */
export interface ContextType {
    type: string;
    /** Whether a proof's context is the expected one. Default: the same fields with the same values. */
    matches?(received: Actx, expected: Actx): boolean;
    /** Each field's integer key in a CWT proof. Key 0 is the type. */
    cwtKeys?: Readonly<Record<string, number>>;
}
export type ContextTypes = ReadonlyMap<string, ContextType>;
export declare function isActx(value: unknown): value is Actx;
