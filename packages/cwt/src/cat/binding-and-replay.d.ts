import { type AccessToken } from '@epop/core/internal/formats';
import { type LabelMap } from '../cbor/type-checks.ts';
import type { RegisteredClaims } from '../cwt/claims.ts';
import { type Labels } from '../labels.ts';
export declare const CATDPOP_KEYS: {
    readonly window: 0;
    readonly jti: 1;
    readonly crit: -1;
};
export declare const THUMBPRINT_BYTES = 32;
/** Reads `cnf` (RFC 8747). A `cnf` without a thumbprint still binds the token, so nobody can use that token. */
export declare function readBinding(claims: LabelMap, labels: Labels): Pick<AccessToken, 'isBound' | 'jkt' | 'isBoundTo'>;
/** Reads `catdpop`, the token's settings for its proofs. */
export declare function readProofSettings(claims: LabelMap): Pick<AccessToken, 'proofWindow' | 'untrackedProofs'>;
/** Reads `catreplay`. The id comes from the claims, because anyone can re-encode the COSE message around them. */
export declare function readSingleUse(claims: LabelMap, { iss, cti, exp, nbf, iat }: RegisteredClaims): AccessToken['singleUse'];
