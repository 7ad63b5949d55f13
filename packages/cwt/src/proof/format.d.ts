import { type ProofFormat } from '@epop/core/internal/formats';
import { type Labels } from '../labels.ts';
/**
 * Lets a verifier accept `dpop-proof+cwt` proofs. They pass through the same checks as JWT proofs.
 *
 * @example
 * createVerifier({ issuer, audience, contextTypes, proofFormats: [cwtProofFormat()] })
 */
export declare function cwtProofFormat(options?: {
    labels?: Partial<Labels>;
}): ProofFormat;
