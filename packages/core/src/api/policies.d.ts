import type { Policies } from '../pipeline/request-state.ts';
import type { VerifierOptions } from './options.ts';
export declare const OPTIONS: readonly (keyof VerifierOptions)[];
/** Validates a verifier's options, and builds the policy of each stage from them. */
export declare function readPolicies(options: VerifierOptions): Policies;
