import { type HttpRequest } from '../http/request.ts';
import type { Auth } from '../model/auth.ts';
import type { Awaitable } from '../model/awaitable.ts';
import type { Result } from '../model/result.ts';
import type { PreparedRule } from '../rule/prepare.ts';
import type { AuthorizedRequest, Policies, RequestContext } from './request-state.ts';
import { type Trace } from './trace.ts';
/** What a framework's guard passes along. `native` is its own request object, which the rule's functions receive. */
export interface GuardContext {
    native: object;
    metadataUrl: RequestContext['metadataUrl'];
    /** An observer passes its own trace. */
    trace?: Trace;
}
/** Reads an HTTP request's credential and target, and runs the pipeline on them. */
export declare function verifyHttp(given: HttpRequest, rule: PreparedRule, policies: Policies, guard?: GuardContext): Awaitable<Result<Auth | undefined>>;
/** Verifies a credential. The result is stored on `request`, so that a second guard does not spend the proof again. */
export declare function verifyCredential(given: RequestContext, request?: object): Promise<Result>;
/** Applies a further rule to an accepted caller. This may happen long after the request, as on a WebSocket. */
export declare function authorizeCaller(earlier: AuthorizedRequest, rule: RequestContext['rule']): Promise<Result>;
