import type { Result } from '../model/result.ts';
import type { StrictRule, Verifier } from './verifier-types.ts';
/**
 * Verifies a Bearer token that came over a protocol other than HTTP. A bound token never passes. The rule's
 * functions receive `context`.
 */
export declare function verifyBearerToken<Context extends {
    method: string;
}>(verifier: Verifier, token: string, context: Context, rule: StrictRule<Context>): Promise<Result>;
