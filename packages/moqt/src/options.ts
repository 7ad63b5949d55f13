import type { ProofOptions, VerifierOptions } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { isRecord } from '@epop/core/internal/util'
import { type CatOptions, DEFAULT_LABELS, type Labels } from '@epop/cwt'
import { type ContextPolicy, normaliseEndpoint, type ProofNames } from './actx.ts'
import type { MoqtRequest } from './operation.ts'

/** Options for `createMoqtAuthorizer`. Durations are in seconds. */
export interface MoqtOptions
  extends Pick<CatOptions<MoqtRequest>, 'keys' | 'issuer' | 'labels' | 'checks'>,
    Pick<ProofOptions, 'replay' | 'now' | 'algorithms' | 'clockSkew'> {
  /**
   * The audiences of this relay. If given, a token's `aud` must contain one. If not, a token that has `aud` is
   * refused.
   */
  audience?: string | readonly string[]
  /** Refuses tokens that are not bound to a key. */
  requireProof?: boolean
  /** `false` accepts proofs that have no `ath`, like c4m-00's example. */
  requireAth?: boolean
  /** Requires a nonce from this relay in every proof. Results then have a `nonce` to send to the client. */
  nonce?: VerifierOptions['nonce']
  /** Refuses a revoked token or key. It is asked for each control message, and at each revalidation of a stream. */
  isRevoked?: VerifierOptions['isRevoked']
  /** The maximum age of a proof, unless the token's `catdpop` sets one. Default: 60. */
  maxAge?: number
  /** The largest maximum age that a token's `catdpop` can set. Default: 300, or `maxAge` if that is more. */
  maxWindow?: number
  /** The shortest `moqt-reval` that you can honour. Default: 1. `false` refuses every token with that claim. */
  minRevalidation?: number | false
  /** One ASCII character that joins a namespace's fields into the string that a c4m-00 scope matches. */
  separator?: string
  /** The encodings of names that proofs may use. Default: `canonical`. */
  proofNames?: ProofNames | readonly ProofNames[]
  /** This relay's host, with any port and path. A proof that has a `resource` must name one of these. */
  endpoint?: string | readonly string[]
  /** Refuses a proof without a `resource`, which another relay would accept too. It needs `endpoint`. */
  requireResource?: boolean
  /**
   * Checks a proof's `parameters`, which may be `undefined`. Any result but `true` refuses. By default they are
   * ignored.
   */
  checkParameters?: (parameters: unknown, request: MoqtRequest) => boolean
}

/** An issuer, and the keys that are trusted only for its tokens. */
export interface MoqtIssuer extends Pick<CatOptions, 'keys'> {
  issuer: string | readonly string[]
}

/** The options of a relay with several issuers, each of which has its own keys. */
export interface MoqtIssuersOptions extends Omit<MoqtOptions, 'keys' | 'issuer'> {
  issuers: readonly MoqtIssuer[]
}

export type RelayOptions = MoqtOptions | MoqtIssuersOptions

/** The validated options that are specific to MOQT. `catFormat` and `createVerifier` validate the others. */
export interface RelayPolicy extends ContextPolicy, Pick<MoqtOptions, 'checkParameters'> {
  labels: Labels
  maxAge: number
  maxWindow: number
  minRevalidation: number | false
  requireProof: boolean
}

const OPTIONS: readonly (keyof (MoqtOptions & MoqtIssuersOptions))[] = [
  'keys',
  'issuer',
  'issuers',
  'audience',
  'labels',
  'checks',
  'replay',
  'isRevoked',
  'now',
  'algorithms',
  'clockSkew',
  'requireProof',
  'requireAth',
  'nonce',
  'maxAge',
  'maxWindow',
  'minRevalidation',
  'separator',
  'proofNames',
  'endpoint',
  'requireResource',
  'checkParameters',
]

export function copyOptions(options: MoqtOptions | MoqtIssuersOptions): MoqtOptions | MoqtIssuersOptions {
  return option.copy(options as MoqtOptions & MoqtIssuersOptions, 'options', OPTIONS)
}

export function readRelayPolicy(options: RelayOptions): RelayPolicy {
  const {
    maxAge = 60,
    maxWindow = Math.max(300, maxAge),
    minRevalidation = 1,
    proofNames = 'canonical',
  } = options
  if (option.seconds(maxAge, 'maxAge') === 0) option.wrong('maxAge', 'must be more than zero')
  if (option.seconds(maxWindow, 'maxWindow') < (options.maxAge ?? Number.MIN_VALUE)) {
    option.wrong('maxWindow', 'must be more than zero, and at least "maxAge"')
  }
  const labels = { ...DEFAULT_LABELS, ...Object.fromEntries(option.entries(options.labels ?? {})) }
  for (const label of [labels.moqt, labels.moqtReval]) {
    if (options.checks?.[label]) option.wrong(`checks.${label}`, 'is a claim that the authorizer evaluates')
  }
  const requireResource = option.flag(options.requireResource, 'requireResource')
  if (requireResource && options.endpoint === undefined)
    option.wrong('endpoint', 'is needed for "requireResource"')
  return {
    requireResource,
    labels,
    maxAge,
    maxWindow,
    minRevalidation: minRevalidation === false ? false : option.seconds(minRevalidation, 'minRevalidation'),
    requireProof: option.flag(options.requireProof, 'requireProof'),
    separator: option.optional(options.separator, 'separator', readSeparator),
    proofNames: option.listOf(proofNames, 'proofNames', ['canonical', 'plain', 'moq']),
    endpoints: option.optional(options.endpoint, 'endpoint', (value, name) =>
      option.list(value, name, readEndpoint),
    ),
    checkParameters: option.callback(options.checkParameters, 'checkParameters'),
  }
}

/** A longer separator could overlap the ends of the fields, so that two namespaces would give the same string. */
function readSeparator(value: unknown, name: string): string {
  const text = option.text(value, name)
  return text.length === 1 && text < '\x80' ? text : option.wrong(name, 'must be one ASCII character')
}

export function readEndpoint(value: unknown, name: string): string {
  const text = option.text(value, name)
  return /:\/\/|[?#]/.test(text)
    ? option.wrong(name, 'must have no scheme or query')
    : normaliseEndpoint(text)
}

type TrustedKeys = Pick<CatOptions, 'keys' | 'issuer'>

/** Each entry becomes its own token format, which validates its keys. */
export function readIssuers(
  options: Partial<TrustedKeys> & { issuers?: readonly MoqtIssuer[] },
): TrustedKeys[] {
  const { keys, issuer, issuers } = options
  if (issuers === undefined) return [{ keys, issuer } as TrustedKeys]
  if (keys !== undefined || issuer !== undefined)
    option.wrong('issuers', 'takes the place of "keys" and "issuer"')
  return option.list(issuers, 'issuers', (value, name) => {
    const entry = option.copy(value as MoqtIssuer, name, ['issuer', 'keys'])
    // `issuer` is required, because otherwise these keys could mint tokens as any of the other issuers.
    return { keys: entry.keys, issuer: option.list(entry.issuer, `${name}.issuer`, option.text) }
  })
}

/** A Map, a RegExp or a Promise has no enumerable members, so it would be read as having no restrictions. */
export function checkPlainObject(value: unknown, name: string): void {
  if (!isRecord(value)) option.wrong(name, 'must be a plain object')
}
