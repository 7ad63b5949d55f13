import type { Proof } from '../model/proof.ts';
import type { Expected } from '../model/target.ts';
import type { AccessToken, RawToken } from '../model/token.ts';
import type { AuthorizedRequest, Possession, RequestContext, VerifiedRequest } from './request-state.ts';
export declare function checkScheme({ credential: { scheme }, rule }: RequestContext): void;
/** Steps 1 and 2 parse the proof and check its header. */
export declare function readProof({ credential, target, policies }: RequestContext): Proof;
/** Step 3 checks that the proof was made for this request. */
export declare function checkBinding(proof: Proof, expected: Expected, { credential, rule, policies }: RequestContext): void;
/** Step 5 verifies the token. The caller must then check the token's binding to a key or certificate. */
export declare function checkToken(raw: RawToken, possession: Possession | undefined, { actx }: Pick<Expected, 'actx'>, { credential, target, rule, policies }: RequestContext): Promise<AccessToken>;
/** Step 7 applies the rule, spends a single-use token, and caches the token. */
export declare function authorizeRequest(verified: VerifiedRequest): Promise<AuthorizedRequest>;
/** A Bearer token has no proof, so only steps 1, 5 and 7 apply. */
export declare function verifyBearer(context: RequestContext): Promise<AuthorizedRequest>;
