import type { HttpPolicy } from '../http/policy.ts';
import type { ProofPolicy } from '../proof/policy.ts';
import type { RulePolicy } from '../rule/prepare.ts';
import type { TokenPolicy } from '../token/policy.ts';
/**
 * Builds the metadata of RFC 9728 §2 and EPOP §8.1. `resourceMetadata` cannot override the members that
 * describe the verifier.
 */
export declare function describeApi(given: unknown | undefined, rule: RulePolicy, { algorithms, cnonce }: ProofPolicy, { issuers, introspecting, clientCertificate }: TokenPolicy): HttpPolicy['describe'];
