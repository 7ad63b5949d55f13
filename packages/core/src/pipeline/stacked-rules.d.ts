import type { AuthorizedRequest, RequestContext } from './request-state.ts';
/** A rule without a `resource` inherits that of the previous rule. */
export declare function inheritResource({ verified }: AuthorizedRequest, context: RequestContext): RequestContext;
/** Applies a further guard's rule, and records that guard for the rules that follow. */
export declare function applyNextGuard(earlier: AuthorizedRequest, context: RequestContext): Promise<AuthorizedRequest>;
/** Repeats every check that depends on the rule. It does not spend the proof a second time. */
export declare function applyFurtherRule(earlier: AuthorizedRequest, context: RequestContext, checksBinding?: boolean): Promise<AuthorizedRequest>;
