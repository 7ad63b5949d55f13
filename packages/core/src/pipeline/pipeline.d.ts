import type { Proof } from '../model/proof.ts';
import type { Expected } from '../model/target.ts';
import type { AuthorizedRequest, Possession, RequestContext } from './request-state.ts';
/** The seven steps, for EPOP and for DPoP of every kind. Each check throws a `Refusal`. */
export declare function verifyWithProof(context: RequestContext): Promise<AuthorizedRequest>;
/** Steps 3 and 4, which need no token. */
export declare function checkProof(proof: Proof, context: RequestContext): Promise<{
    possession: Possession;
    expected: Expected;
}>;
