import type { HttpPolicy } from '../http/policy.ts'
import { readLocalPrefix, readPublicUrls } from '../http/public-url.ts'
import { parseAuthorizationHeader } from '../http/request.ts'
import { SCHEMES } from '../model/auth.ts'
import type { Policies } from '../pipeline/request-state.ts'
import { readContextTypes } from '../proof/context.ts'
import { Nonces } from '../proof/nonce.ts'
import type { DpopPolicy } from '../proof/policy.ts'
import type { RulePolicy } from '../rule/prepare.ts'
import { tokenBytes } from '../token/cache.ts'
import type { TokenPolicy } from '../token/policy.ts'
import { createRevocationCheck } from '../token/revocation.ts'
import { attachment } from '../util/attachment.ts'
import { Cache } from '../util/cache.ts'
import * as option from '../util/option.ts'
import { readEmitter } from './events.ts'
import { describeApi } from './metadata.ts'
import type { VerifierOptions } from './options.ts'
import { PROOF_OPTIONS, readProofPolicy } from './proof-options.ts'
import { ISSUER_OPTIONS, parseTrustedIssuers } from './trusted-issuers.ts'

export const OPTIONS: readonly (keyof VerifierOptions)[] = [
  ...ISSUER_OPTIONS,
  'issuers',
  'resolveIssuer',
  'fetch',
  'clientCertificate',
  'publicUrl',
  'localPrefix',
  'decodedPaths',
  'schemes',
  'authorizationHeader',
  'isRevoked',
  ...PROOF_OPTIONS,
  'nonce',
  'onEvent',
  'debug',
  'resourceMetadata',
  'decodeOpaqueNtk',
  'genericDpop',
  'contextTypes',
  'requireAth',
  'proofFormats',
  'tokenFormats',
]

/** Validates a verifier's options, and builds the policy of each stage from them. */
export function readPolicies(options: VerifierOptions): Policies {
  options = option.copy(options, 'options', OPTIONS)
  const { nonce, requireAth = true } = options
  const schemes = option.listOf(
    options.schemes === undefined ? ['EPOP', 'DPoP'] : options.schemes,
    'schemes',
    SCHEMES,
  )
  const clientCertificate = option.callback(options.clientCertificate, 'clientCertificate')
  const { algorithms, maxAge, clockSkew, cnonce, now, tuning, headers, replay, cacheSize, cacheBytes } =
    readProofPolicy(options)
  const isRevoked = option.callback(options.isRevoked, 'isRevoked')
  const contextTypes = readContextTypes(options.contextTypes)
  const emit = readEmitter(options)
  const latestCalls = new Cache<number>(cacheSize, { maxBytes: cacheBytes })
  const trusted = parseTrustedIssuers(options, { now, latestCalls, emit })

  const rule: RulePolicy = {
    // A certificate-bound token travels as Bearer.
    schemes: clientCertificate ? [...new Set([...schemes, 'Bearer' as const])] : schemes,
    maxAge,
    requireCnonce: cnonce.required,
    contextTypes,
    canIntrospect: trusted.introspecting.length > 0 || trusted.findTenant !== undefined,
    authorizationHeader:
      option.optional(options.authorizationHeader, 'authorizationHeader', parseAuthorizationHeader) ??
      'authorization',
  }
  const proof: DpopPolicy = {
    algorithms,
    clockSkew,
    cnonce,
    now,
    tuning,
    headers,
    nonces: nonce === undefined ? undefined : new Nonces(nonce),
    genericDpop: option.flag(options.genericDpop, 'genericDpop'),
    contextTypes,
    formats: readFormats(options.proofFormats, 'proofFormats', 'read'),
  }
  const token: TokenPolicy = {
    ...trusted,
    formats: readFormats(options.tokenFormats, 'tokenFormats', 'verify'),
    audience: options.audience === undefined ? [] : option.list(options.audience, 'audience', option.text),
    decodeOpaqueNtk: option.flag(options.decodeOpaqueNtk, 'decodeOpaqueNtk'),
    requireAth: option.flag(requireAth, 'requireAth'),
    acceptsUnbound: schemes.includes('Bearer'),
    clientCertificate,
    checkNotRevoked: isRevoked && createRevocationCheck(isRevoked),
    clockSkew,
    now,
    tokens: new Cache(cacheSize, { maxBytes: cacheBytes, bytesOf: tokenBytes }),
  }
  const http: HttpPolicy = {
    publicUrls: option.optional(options.publicUrl, 'publicUrl', readPublicUrls),
    localPrefix: option.optional(options.localPrefix, 'localPrefix', readLocalPrefix) ?? '',
    authorizationHeader: rule.authorizationHeader,
    decodedPaths: option.flag(options.decodedPaths, 'decodedPaths'),
    algorithms,
    describe: describeApi(options.resourceMetadata, rule, proof, token),
    resources: new Map(),
  }
  return {
    proof,
    token,
    rule,
    http,
    replay: { replay, maxAge, clockSkew, now },
    now,
    emit,
    verified: attachment(),
  }
}

function readFormats<Format>(
  formats: readonly Format[] | undefined,
  name: string,
  method: keyof Format,
): Format[] {
  if (formats === undefined) return []
  const isValid = Array.isArray(formats) && formats.every((format) => typeof format?.[method] === 'function')
  return isValid ? [...formats] : option.wrong(name, 'must be a list of formats, such as @epop/cwt makes')
}
