import type { Scheme } from '../model/auth.ts';
import type { ProofTime } from '../model/proof.ts';
import type { Accepted, Refused } from '../model/result.ts';
import type { AuthorizedRequest, Policies, RequestContext } from './request-state.ts';
/** A request can be refused before its credential or its target has been read. */
type RefusalContext = Pick<RequestContext, 'rule' | 'policies'> & Partial<RequestContext>;
/** Builds the result for a `Refusal`, and emits its event. Any other exception is the application's, and is rethrown. */
export declare function refusedResult(error: unknown, scheme: Scheme | undefined, { rule, policies, metadataUrl, trace, target }: RefusalContext): Promise<Refused>;
export declare function acceptedResult({ auth, verified }: AuthorizedRequest, { rule, policies }: RequestContext): Promise<Accepted>;
/** RFC 9449 §8.2: sends a new nonce before the client's current one expires. */
export declare function nextNonceHeaders(time: ProofTime, maxAge: number, { proof, now }: Policies): Promise<Accepted['headers']>;
export {};
