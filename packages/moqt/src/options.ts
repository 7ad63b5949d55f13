import type { ProofOptions, VerifierOptions } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { isRecord } from '@epop/core/internal/util'
import { type CatOptions, DEFAULT_LABELS, type Labels } from '@epop/cwt'
import { type ContextPolicy, normaliseEndpoint, type ProofNames } from './actx.ts'
import type { MoqtRequest } from './operation.ts'

/** What `createMoqtAuthorizer` takes. Durations are in seconds. */
export interface MoqtOptions
  extends Pick<CatOptions<MoqtRequest>, 'keys' | 'issuer' | 'labels' | 'checks'>,
    Pick<ProofOptions, 'replay' | 'now' | 'algorithms' | 'clockSkew'> {
  /** This relay's names. With them a token's `aud` must hold one; without, a token with `aud` is refused. */
  audience?: string | readonly string[]
  /** Refuses tokens that are not bound to a key. */
  requireProof?: boolean
  /** `false` accepts proofs that have no `ath`, like c4m-00's example. */
  requireAth?: boolean
  /** Demands that proofs carry a nonce from this relay. Results then have the `nonce` to pass on. */
  nonce?: VerifierOptions['nonce']
  /** How old a proof may be if the token's `catdpop` does not say. Default: 60. */
  maxAge?: number
  /** The most that `catdpop` can make it. Default: 300, or `maxAge` if that is more. */
  maxWindow?: number
  /** The shortest `moqt-reval` that you can honour. Default: 1. `false` refuses every token with that claim. */
  minRevalidation?: number | false
  /** One ASCII character that joins a namespace's fields into the string that a c4m-00 scope matches. */
  separator?: string
  /** The spellings that proofs may use. Default: `canonical`. */
  proofNames?: ProofNames | readonly ProofNames[]
  /** This relay's host, with any port and path. A proof that has a `resource` must name one of these. */
  endpoint?: string | readonly string[]
  /** Refuses a proof without a `resource`, which another relay would accept too. It needs `endpoint`. */
  requireResource?: boolean
  /** Judges a proof's `parameters`, or their absence. Anything but `true` refuses. Default: they are ignored. */
  checkParameters?: (parameters: unknown, request: MoqtRequest) => boolean
}

/** An issuer, and the keys that speak for it alone. */
export interface MoqtIssuer extends Pick<CatOptions, 'keys'> {
  issuer: string | readonly string[]
}

/** The options of a relay that keeps several issuers apart: each one's keys speak for it alone. */
export interface MoqtIssuersOptions extends Omit<MoqtOptions, 'keys' | 'issuer'> {
  issuers: readonly MoqtIssuer[]
}

export type RelayOptions = MoqtOptions | MoqtIssuersOptions

/** The options that are the relay's own. `catFormat` and `createVerifier` check the others. */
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

/** A longer one could overlap the ends of the fields, and so join two tuples into one string. */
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

type Trusted = Pick<CatOptions, 'keys' | 'issuer'>

/** Each entry becomes a token format of its own, which checks its keys. */
export function readIssuers(options: Partial<Trusted> & { issuers?: readonly MoqtIssuer[] }): Trusted[] {
  const { keys, issuer, issuers } = options
  if (issuers === undefined) return [{ keys, issuer } as Trusted]
  if (keys !== undefined || issuer !== undefined)
    option.wrong('issuers', 'takes the place of "keys" and "issuer"')
  return option.list(issuers, 'issuers', (value, name) => {
    const entry = option.copy(value as MoqtIssuer, name, ['issuer', 'keys'])
    // Without a name, its keys could mint tokens as any of the others.
    return { keys: entry.keys, issuer: option.list(entry.issuer, `${name}.issuer`, option.text) }
  })
}

/** A Map, a RegExp, a Promise and the like list no members, and so would restrict nothing. */
export function checkPlainObject(value: unknown, name: string): void {
  if (!isRecord(value)) option.wrong(name, 'must be a plain object')
}
