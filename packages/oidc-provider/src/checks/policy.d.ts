import type { ProofOptions } from '@epop/core';
import { type ProofPolicy } from '@epop/core/internal/steps';
import type { JsonObject } from '@epop/core/internal/util';
/** Whether clients must use EPOP. The issuer publishes this as `epop_supported` (EPOP §8.1). */
export type Posture = 'required' | 'recommended' | 'disabled';
/** The options of `createIssuerChecks`. */
export interface IssuerCheckOptions extends ProofOptions {
    /** Whether clients must use EPOP. Default: `recommended`, which also serves DPoP and Bearer clients. */
    posture?: Posture;
    /** `false` refuses key rotation, and says so in the metadata. */
    keyRotation?: boolean;
}
export interface IssuerPolicy extends ProofPolicy {
    posture: Posture;
    keyRotation: boolean;
}
export declare const CHECK_OPTIONS: readonly (keyof IssuerCheckOptions)[];
export declare function readIssuerPolicy(options: IssuerCheckOptions): IssuerPolicy;
/** Returns the `epop_*` members of the discovery document (EPOP §8.1). */
export declare function metadataOf({ posture, keyRotation, cnonce }: IssuerPolicy): JsonObject;
