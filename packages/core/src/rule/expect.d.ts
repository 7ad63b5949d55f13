import type { Scheme } from '../model/auth.ts';
import { type Expected, type Target } from '../model/target.ts';
import type { PreparedRule, RuleFunction } from './prepare.ts';
/** The values that a proof for this request must match: those that the rule sets, and otherwise the request's. */
export declare function expectedOf(rule: PreparedRule, target: Target, scheme: Scheme): Promise<Expected>;
/**
 * Calls one of a rule's functions. If it returns no usable value, the request is refused, so that the check
 * is never skipped.
 */
export declare function callRuleFunction<T>(ruleFunction: RuleFunction, { request }: Target, name: string, isUsable: (value: unknown) => value is T): Promise<T>;
