import type { ProofOptions, VerifierOptions } from '@epop/core';
import { type CatOptions, type Labels } from '@epop/cwt';
import { type ContextPolicy, type ProofNames } from './actx.ts';
import type { MoqtRequest } from './operation.ts';
/** Options for `createMoqtAuthorizer`. Durations are in seconds. */
export interface MoqtOptions extends Pick<CatOptions<MoqtRequest>, 'keys' | 'issuer' | 'labels' | 'checks'>, Pick<ProofOptions, 'replay' | 'now' | 'algorithms' | 'clockSkew'> {
    /**
     * The audiences of this relay. If given, a token's `aud` must contain one. If not, a token that has `aud` is
     * refused.
     */
    audience?: string | readonly string[];
    /** Refuses tokens that are not bound to a key. */
    requireProof?: boolean;
    /** `false` accepts proofs that have no `ath`, like c4m-00's example. */
    requireAth?: boolean;
    /** Requires a nonce from this relay in every proof. Results then have a `nonce` to send to the client. */
    nonce?: VerifierOptions['nonce'];
    /** Refuses a revoked token or key. It is asked for each control message, and at each revalidation of a stream. */
    isRevoked?: VerifierOptions['isRevoked'];
    /** The maximum age of a proof, unless the token's `catdpop` sets one. Default: 60. */
    maxAge?: number;
    /** The largest maximum age that a token's `catdpop` can set. Default: 300, or `maxAge` if that is more. */
    maxWindow?: number;
    /** The shortest `moqt-reval` that you can honour. Default: 1. `false` refuses every token with that claim. */
    minRevalidation?: number | false;
    /** One ASCII character that joins a namespace's fields into the string that a c4m-00 scope matches. */
    separator?: string;
    /** The encodings of names that proofs may use. Default: `canonical`. */
    proofNames?: ProofNames | readonly ProofNames[];
    /** This relay's host, with any port and path. A proof that has a `resource` must name one of these. */
    endpoint?: string | readonly string[];
    /** Refuses a proof without a `resource`, which another relay would accept too. It needs `endpoint`. */
    requireResource?: boolean;
    /**
     * Checks a proof's `parameters`, which may be `undefined`. Any result but `true` refuses. By default they are
     * ignored.
     */
    checkParameters?: (parameters: unknown, request: MoqtRequest) => boolean;
}
/** An issuer, and the keys that are trusted only for its tokens. */
export interface MoqtIssuer extends Pick<CatOptions, 'keys'> {
    issuer: string | readonly string[];
}
/** The options of a relay with several issuers, each of which has its own keys. */
export interface MoqtIssuersOptions extends Omit<MoqtOptions, 'keys' | 'issuer'> {
    issuers: readonly MoqtIssuer[];
}
export type RelayOptions = MoqtOptions | MoqtIssuersOptions;
/** The validated options that are specific to MOQT. `catFormat` and `createVerifier` validate the others. */
export interface RelayPolicy extends ContextPolicy, Pick<MoqtOptions, 'checkParameters'> {
    labels: Labels;
    maxAge: number;
    maxWindow: number;
    minRevalidation: number | false;
    requireProof: boolean;
}
export declare function copyOptions(options: MoqtOptions | MoqtIssuersOptions): MoqtOptions | MoqtIssuersOptions;
export declare function readRelayPolicy(options: RelayOptions): RelayPolicy;
export declare function readEndpoint(value: unknown, name: string): string;
type TrustedKeys = Pick<CatOptions, 'keys' | 'issuer'>;
/** Each entry becomes its own token format, which validates its keys. */
export declare function readIssuers(options: Partial<TrustedKeys> & {
    issuers?: readonly MoqtIssuer[];
}): TrustedKeys[];
/** A Map, a RegExp or a Promise has no enumerable members, so it would be read as having no restrictions. */
export declare function checkPlainObject(value: unknown, name: string): void;
export {};
