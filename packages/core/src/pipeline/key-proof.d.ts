import type { KeyProofResult } from '../model/result.ts';
import type { Credential, Target } from '../model/target.ts';
import type { PreparedRule } from '../rule/prepare.ts';
import type { Policies } from './request-state.ts';
import { type Trace } from './trace.ts';
/** Runs steps 1 to 4 and 6 on a proof that has no token yet. Both `read…` functions may throw a `Refusal`. */
export declare function verifyKeyProof(readCredential: () => Credential | undefined, readTarget: () => Target, defaultRule: PreparedRule, policies: Policies, trace: Trace | undefined): Promise<KeyProofResult>;
