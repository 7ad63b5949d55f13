// Sets up core's verifier for MOQT. Every decision on a token or a proof is made in its pipeline.
import { type ContextType, createVerifier, type Verifier } from '@epop/core'
import { Refusal, type TokenFormat } from '@epop/core/internal/formats'
import { option } from '@epop/core/internal/options'
import { type CatOptions, type ClaimCheck, catFormat, cwtProofFormat } from '@epop/cwt'
import { CWT_KEYS, matchesOperation } from './actx.ts'
import { matchScopes } from './match-scopes.ts'
import type { AuthorizeCall } from './operation.ts'
import {
  checkPlainObject,
  type MoqtOptions,
  type RelayOptions,
  type RelayPolicy,
  readIssuers,
} from './options.ts'

export function createRelayVerifier(options: RelayOptions, policy: RelayPolicy): Verifier {
  const { audience, labels, replay, now, algorithms, clockSkew, requireAth, nonce, isRevoked } = options
  return createVerifier({
    audience,
    replay,
    now,
    algorithms,
    clockSkew,
    requireAth,
    nonce,
    isRevoked,
    schemes: policy.requireProof ? ['DPoP'] : ['DPoP', 'Bearer'],
    // A token can only narrow the verifier's window.
    maxAge: policy.maxWindow,
    contextTypes: ['moqt', 'moq'].map((type) => contextType(type, policy)),
    proofFormats: [cwtProofFormat({ labels })],
    tokenFormats: readIssuers(options).map((trusted) => tokenFormat(trusted, options, policy)),
  })
}

function contextType(type: string, policy: RelayPolicy): ContextType {
  const { checkParameters = () => true } = policy
  return {
    type,
    cwtKeys: CWT_KEYS,
    matches: (actx, { operation, request }: AuthorizeCall) =>
      matchesOperation(actx, operation, policy) && checkParameters(actx.parameters, request),
  }
}

function tokenFormat(
  { keys, issuer }: Pick<CatOptions, 'keys' | 'issuer'>,
  { labels, checks = {} }: RelayOptions,
  policy: RelayPolicy,
): TokenFormat {
  const { moqt, moqtReval } = policy.labels
  const cat = catFormat<AuthorizeCall>({
    keys,
    issuer,
    labels,
    checks: {
      ...wrapUserChecks(checks),
      [moqt]: (claim, { request: call }) => matchScopes(claim, call.operation, policy.separator),
      [moqtReval]: (interval, { nested }) => canRevalidate(interval, nested, policy),
    },
    // c4m-00 §2: every action is blocked unless a scope allows it.
    grantedBy: moqt,
    connection: (call) => call.request.connection,
  })
  return {
    async verify(bytes, use) {
      const token = await cat.verify(bytes, use)
      if (token) token.proofWindow ??= policy.maxAge
      return Object.assign(use.request as AuthorizeCall, { token }).token
    },
  }
}

/** Wraps the user's checks, so that they receive the request instead of our `AuthorizeCall`. */
function wrapUserChecks(
  checks: NonNullable<MoqtOptions['checks']>,
): Record<string, ClaimCheck<AuthorizeCall>> {
  checkPlainObject(checks, 'checks')
  const entries = option.entries(checks).map(([label, check]): [string, ClaimCheck<AuthorizeCall>] => {
    if (typeof check !== 'function') option.wrong(`checks.${label}`, 'must be a function')
    return [label, (value, context) => check(value, { ...context, request: context.request.request })]
  })
  return Object.fromEntries(entries)
}

/** c4m-00 §2.2. */
function canRevalidate(interval: unknown, nested: boolean, { minRevalidation }: RelayPolicy): boolean {
  if (nested || typeof interval !== 'number' || interval < 0) {
    throw new Refusal('token_malformed', 'seconds as moqt-reval, outside any composite claim')
  }
  return minRevalidation !== false && (interval === 0 || interval >= minRevalidation)
}
