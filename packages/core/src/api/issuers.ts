import { discover, endpointOf } from '../issuer/discovery.ts'
import { secureUrl } from '../issuer/fetch-json.ts'
import { Introspector } from '../issuer/introspector.ts'
import { fixedKeys, remoteKeys } from '../issuer/keys.ts'
import { Remote, type RemoteSettings } from '../issuer/remote.ts'
import { ALGORITHMS } from '../model/algorithms.ts'
import type { Emit } from '../model/events.ts'
import type { Issuer } from '../token/policy.ts'
import * as option from '../util/option.ts'
import type { IssuerOptions, TokenOptions, VerifierOptions } from './options.ts'
import type { ProofAndReplayPolicy } from './proof-options.ts'

const OWN_OPTIONS = ['issuer', 'jwksUri', 'jwks', 'introspection'] as const
const SHARED_OPTIONS = [
  'audience',
  'audienceClaim',
  'scopeClaim',
  'rfc9068',
  'tokenAlgorithms',
  'maxStaleKeys',
] as const
export const ISSUER_OPTIONS: readonly (keyof IssuerOptions)[] = [...OWN_OPTIONS, ...SHARED_OPTIONS]

// jose, which reads key sets, has no Ed448.
const TOKEN_ALGORITHMS = ALGORITHMS.filter((alg) => alg !== 'Ed448')

export function readIssuers(
  options: VerifierOptions,
  policy: ProofAndReplayPolicy,
  emit: Emit | undefined,
): Issuer[] {
  const { issuers } = options
  const own = OWN_OPTIONS.find((name) => options[name] !== undefined)
  if (issuers === undefined) {
    return own === undefined && options.tokenFormats?.length ? [] : [readIssuer(options, policy, emit)]
  }
  if (own) option.wrong(own, 'cannot stand beside "issuers"; put it in an entry of that list')
  if (!Array.isArray(issuers) || issuers.length === 0) option.wrong('issuers', 'must be a non-empty list')

  const all = issuers.map((item: string | IssuerOptions) => {
    const entry = typeof item === 'string' ? { issuer: item } : item
    option.members(entry, 'issuers', ISSUER_OPTIONS)
    // An opaque token does not say whose it is, and one issuer must never see another's tokens.
    if (issuers.length > 1 && entry.introspection && !entry.introspection.owns) {
      option.wrong('introspection.owns', 'is required with several issuers')
    }
    const inherited: TokenOptions = Object.fromEntries(
      SHARED_OPTIONS.map((name) => [name, entry[name] ?? options[name]]),
    )
    return readIssuer({ ...entry, ...inherited }, policy, emit)
  })
  if (new Set(all.map(({ id }) => id)).size < all.length) option.wrong('issuers', 'lists an issuer twice')
  return all
}

function readIssuer(
  options: Partial<IssuerOptions>,
  policy: ProofAndReplayPolicy,
  emit: Emit | undefined,
): Issuer {
  const { jwks, introspection, audienceClaim = 'aud', maxStaleKeys = 6 * 3600 } = options
  const { tokenAlgorithms = TOKEN_ALGORITHMS } = options
  const id = readIssuerId(options)
  const jwksUri = option.optional(options.jwksUri, 'jwksUri', secureUrl)
  if (jwks !== undefined && jwksUri) option.wrong('jwks', 'cannot stand beside "jwksUri"')

  const remote: RemoteSettings = {
    now: policy.now,
    maxStale: option.seconds(maxStaleKeys, 'maxStaleKeys') * 1000,
    onError: (message) => emit?.({ type: 'issuer_error', issuer: id, message }),
  }
  const metadata = new Remote(() => discover(id), remote)
  const locateKeys = async (): Promise<string> => jwksUri ?? endpointOf(await metadata.get(), 'jwks_uri')
  return {
    id,
    audience: option.list(options.audience, 'audience', option.text),
    audienceClaim: option.text(audienceClaim, 'audienceClaim'),
    scopeClaim: option.optional(options.scopeClaim, 'scopeClaim', option.text),
    rfc9068: option.flag(options.rfc9068, 'rfc9068'),
    algorithms: option.listOf(tokenAlgorithms, 'tokenAlgorithms', TOKEN_ALGORITHMS),
    keys: jwks === undefined ? remoteKeys(locateKeys, remote) : fixedKeys(jwks, 'jwks'),
    introspector:
      introspection === undefined ? undefined : new Introspector(introspection, id, metadata, policy),
  }
}

/** An issuer that needs no discovery may be a plain name. */
function readIssuerId({ issuer, jwks, jwksUri, introspection }: Partial<IssuerOptions>): string {
  const id = option.text(issuer, 'issuer')
  const needsDiscovery = (!jwks && !jwksUri) || (introspection && !introspection.endpoint)
  if (!needsDiscovery && !/^https?:/i.test(id)) return id
  return /[?#]/.test(id) ? option.wrong('issuer', 'must have no query or fragment') : secureUrl(id, 'issuer')
}
