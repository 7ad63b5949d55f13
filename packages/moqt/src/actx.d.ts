import type { Actx } from '@epop/core';
import type { Operation } from './operation.ts';
export declare const CWT_KEYS: {
    readonly action: 1;
    readonly tns: 2;
    readonly tn: 3;
    readonly parameters: 4;
};
/**
 * How a proof encodes names: as the generic DPoP draft does (`canonical`), as c4m-00's example does (`plain`), or
 * as the older context type does (`moq`).
 */
export type ProofNames = 'canonical' | 'plain' | 'moq';
export declare const CONTEXT_TYPES: Readonly<Record<ProofNames, string>>;
/** The relay's options for checking a proof's `actx`. */
export interface ContextPolicy {
    proofNames: readonly ProofNames[];
    separator: string | undefined;
    /** The relay's endpoints, normalised by `normaliseEndpoint`. */
    endpoints: readonly string[] | undefined;
    requireResource: boolean;
}
/** Whether a proof's `actx` describes exactly this operation. */
export declare function matchesOperation(actx: Actx, operation: Operation, policy: ContextPolicy): boolean;
/** Removes differences in the host's letter case, the default port and a lone trailing slash. */
export declare function normaliseEndpoint(endpoint: string): string;
