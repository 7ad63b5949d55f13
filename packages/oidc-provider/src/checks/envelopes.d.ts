import { type Proof } from '@epop/core/internal/steps';
import type { IssuerPolicy } from './policy.ts';
/** The request that an envelope must be made for. */
export interface Endpoint {
    /** The endpoint's public URLs. */
    urls: readonly string[];
    method: string;
}
/** Envelopes that have passed every check except those of the token and of replay. */
export interface VerifiedEnvelopes {
    proofs: readonly Proof[];
    /** The key to bind new tokens to. */
    jkt: string;
}
/** Verified envelopes and the token that they carry. */
export interface PresentedToken extends VerifiedEnvelopes {
    token: string;
    /** The key that the token must be bound to. It differs from `jkt` only in a key rotation. */
    holderJkt: string;
}
/**
 * Verifies the envelope of a code exchange or PAR (§6.1.2, §6.1.7). It must declare its own key and carry no
 * token.
 */
export declare function verifyDeclarationEnvelope(text: unknown, endpoint: Endpoint, policy: IssuerPolicy): Promise<VerifiedEnvelopes>;
/** Verifies a single envelope that carries a token. */
export declare function verifyTokenEnvelope(text: unknown, endpoint: Endpoint, policy: IssuerPolicy): Promise<PresentedToken>;
/** Verifies a single envelope, or the two nested envelopes of a key rotation (§6.1.3.2). */
export declare function verifyEnvelopeChain(text: unknown, endpoint: Endpoint, policy: IssuerPolicy): Promise<PresentedToken>;
/**
 * Verifies an envelope for introspection (§6.1.4.2). The API that received it checks `rctx`, `cnonce` and
 * `jti`.
 */
export declare function verifyIntrospectionEnvelope(text: unknown, policy: IssuerPolicy): Promise<PresentedToken>;
/** Returns the token in an envelope without verifying the envelope. Use it only for a look-up. */
export declare function readUnverifiedToken(text: unknown, policy: IssuerPolicy): string;
/** §5 step 8: the token must be bound to the key that signed its envelope. */
export declare function checkKeyBinding({ holderJkt }: PresentedToken, jkt: string | undefined): void;
/** §5 step 5: records each `jti`. Anyone can sign an envelope, so call this only after the token is verified. */
export declare function claimProofs({ proofs }: VerifiedEnvelopes, policy: IssuerPolicy): Promise<void>;
