import { SCHEMES, type Scheme } from './auth.ts'
import { type Emit, safeEmitter } from './events.ts'
import { type PublicUrls, readPublicUrls } from './http/public-url.ts'
import type { VerifierOptions } from './options.ts'
import type { Verified } from './pipeline.ts'
import { type ContextTypes, readContextTypes } from './proof/context.ts'
import { Nonces } from './proof/nonce.ts'
import { PROOF_OPTIONS, type ProofPolicy, readProofPolicy } from './proof/policy.ts'
import type { ProofFormat } from './proof/proof.ts'
import { ISSUER_OPTIONS, type Issuer, readIssuers } from './token/issuers.ts'
import type { AccessToken, TokenFormat } from './token/token.ts'
import { Cache } from './util/cache.ts'
import { isObject } from './util/json.ts'
import * as option from './util/option.ts'
import type { JsonObject } from './util/types.ts'

/** A verifier's checked options, and the state that it keeps. */
export interface Settings extends ProofPolicy {
  schemes: readonly Scheme[]
  issuers: readonly Issuer[]
  audience: readonly string[]
  publicUrls: PublicUrls | undefined
  nonces: Nonces | undefined
  emit: Emit | undefined
  resourceMetadata: JsonObject
  decodeOpaqueNtk: boolean
  genericDpop: boolean
  contextTypes: ContextTypes
  requireAth: boolean
  proofFormats: readonly ProofFormat[]
  tokenFormats: readonly TokenFormat[]
  /** Accepted tokens, by their whole text. */
  tokens: Cache<AccessToken>
  /** Requests that a guard has accepted, for as long as the framework holds them. */
  verified: WeakMap<object, Verified>
}

const OPTIONS: readonly (keyof VerifierOptions)[] = [
  ...ISSUER_OPTIONS,
  'issuers',
  'publicUrl',
  'schemes',
  ...PROOF_OPTIONS,
  'nonce',
  'onEvent',
  'resourceMetadata',
  'decodeOpaqueNtk',
  'genericDpop',
  'contextTypes',
  'requireAth',
  'proofFormats',
  'tokenFormats',
]

export function readSettings(options: VerifierOptions): Settings {
  option.members(options, 'options', OPTIONS)
  const { schemes = ['EPOP', 'DPoP'], nonce, resourceMetadata = {}, requireAth = true } = options
  if (!isObject(resourceMetadata)) option.wrong('resourceMetadata', 'must be an object')
  const policy = readProofPolicy(options)
  const onEvent = option.callback(options.onEvent, 'onEvent')
  const emit = onEvent && safeEmitter(onEvent)
  return {
    ...policy,
    schemes: option.listOf(schemes, 'schemes', SCHEMES),
    issuers: readIssuers(options, policy, emit),
    audience: options.audience === undefined ? [] : option.list(options.audience, 'audience', option.text),
    publicUrls: option.optional(options.publicUrl, 'publicUrl', readPublicUrls),
    nonces: nonce === undefined ? undefined : new Nonces(nonce),
    emit,
    resourceMetadata: { ...resourceMetadata },
    decodeOpaqueNtk: option.flag(options.decodeOpaqueNtk, 'decodeOpaqueNtk'),
    genericDpop: option.flag(options.genericDpop, 'genericDpop'),
    contextTypes: readContextTypes(options.contextTypes),
    requireAth: option.flag(requireAth, 'requireAth'),
    proofFormats: readFormats(options.proofFormats, 'proofFormats', 'read'),
    tokenFormats: readFormats(options.tokenFormats, 'tokenFormats', 'verify'),
    tokens: new Cache(policy.cacheSize),
    verified: new WeakMap(),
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
