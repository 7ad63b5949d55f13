import type { HttpPolicy } from '../http/policy.ts'
import type { ProofPolicy } from '../proof/policy.ts'
import type { RulePolicy } from '../rule/prepare.ts'
import type { TokenPolicy } from '../token/policy.ts'
import { isObject } from '../util/json.ts'
import * as option from '../util/option.ts'

/**
 * Builds the metadata of RFC 9728 §2 and EPOP §8.1. `resourceMetadata` cannot override the members that
 * describe the verifier.
 */
export function describeApi(
  given: unknown = {},
  rule: RulePolicy,
  { algorithms, cnonce }: ProofPolicy,
  { issuers, introspecting, clientCertificate }: TokenPolicy,
): HttpPolicy['describe'] {
  if (!isObject(given)) option.wrong('resourceMetadata', 'must be an object')
  const members = Object.fromEntries(option.entries(given))
  return (schemes = rule.schemes) => ({
    authorization_servers: issuers.size > 0 ? [...issuers.keys()] : undefined,
    ...members,
    bearer_methods_supported: ['header'],
    ...(clientCertificate &&
      schemes.includes('Bearer') && { tls_client_certificate_bound_access_tokens: true }),
    ...(schemes.includes('DPoP') && {
      dpop_signing_alg_values_supported: algorithms,
      dpop_bound_access_tokens_required: !schemes.includes('Bearer'),
    }),
    epop_supported: 'disabled',
    ...(schemes.includes('EPOP') && {
      epop_supported: schemes.length === 1 ? 'required' : 'recommended',
      epop_ntk_types_supported: introspecting.length > 0 ? ['jwt', 'opaque'] : ['jwt'],
      ...cnonce.metadata,
    }),
  })
}
