import type { ProofPolicy } from '../proof/policy.ts'
import type { RulePolicy } from '../rule/prepare.ts'
import type { TokenPolicy } from '../token/policy.ts'
import { isObject, type JsonObject } from '../util/json.ts'
import * as option from '../util/option.ts'

/** RFC 9728 §2 and EPOP §8.1. The user's members cannot contradict what the verifier does. */
export function describeApi(
  members: unknown = {},
  { schemes }: RulePolicy,
  { algorithms, cnonce }: ProofPolicy,
  { issuers }: TokenPolicy,
): JsonObject {
  if (!isObject(members)) option.wrong('resourceMetadata', 'must be an object')
  const hasOpaque = issuers.some(({ introspector }) => introspector)
  return {
    authorization_servers: issuers.length > 0 ? issuers.map(({ id }) => id) : undefined,
    ...members,
    bearer_methods_supported: ['header'],
    ...(schemes.includes('DPoP') && {
      dpop_signing_alg_values_supported: algorithms,
      dpop_bound_access_tokens_required: !schemes.includes('Bearer'),
    }),
    epop_supported: 'disabled',
    ...(schemes.includes('EPOP') && {
      epop_supported: schemes.length === 1 ? 'required' : 'recommended',
      epop_ntk_types_supported: hasOpaque ? ['jwt', 'opaque'] : ['jwt'],
      ...cnonce.metadata,
    }),
  }
}
