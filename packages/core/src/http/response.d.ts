import type { Scheme } from '../model/auth.ts';
import type { Refusal } from '../model/refusal.ts';
import type { Reply } from '../model/result.ts';
import type { HttpPolicy } from './policy.ts';
/** The parts of a rule that challenges and metadata report to the client. */
export interface RuleRequirements {
    schemes: readonly Scheme[];
    fixedScopes: readonly string[];
    acr: readonly string[] | undefined;
    maxAuthAge: number | undefined;
}
export declare function refusalReply(refusal: Refusal, scheme: Scheme | undefined, rule: RuleRequirements, policy: HttpPolicy, metadataUrl: string | undefined): Reply;
/** RFC 9449 §8.2: a response with a nonce must not be cached, and a browser must be able to read the header. */
export declare function nonceHeaders(nonce: string): Record<string, string>;
