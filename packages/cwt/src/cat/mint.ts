import { backend } from '@epop/core/internal/crypto'
import { option } from '@epop/core/internal/options'
import { isRecord } from '@epop/core/internal/util'
import { isBytes, isUint, type LabelMap } from '../cbor/type-checks.ts'
import { type CreateCwtOptions, createCwt } from '../cwt/create.ts'
import { utf8 } from '../encoding.ts'
import { CLAIMS, type Labels, readLabels } from '../labels.ts'
import { CATDPOP_KEYS, THUMBPRINT_BYTES } from './binding-and-replay.ts'
import { MATCH_KEYS, type TextMatch } from './match.ts'
import { writeNetwork } from './network.ts'
import { checkPort, type Normaliser, normaliseHeader, normaliseMethod, URI_NORMALISERS } from './normalise.ts'
import { HEADER_NAME } from './restrictions.ts'
import { COMPONENTS, type Component } from './uri.ts'

/** The claims that `mintCat` accepts by name. Give any other claim under its numeric label. Times are in seconds. */
export interface CatClaims {
  iss?: string
  sub?: string
  aud?: string | readonly string[]
  exp?: number
  nbf?: number
  /** Default: now. */
  iat?: number
  /** Default: random for a single-use token, else none. */
  cti?: Uint8Array
  /** Binds the token to a key, by its JWK or COSE thumbprint as base64url. */
  cnf?: { jkt?: string; ckt?: string }
  /** OAuth scopes, separated by spaces. */
  scope?: string
  /** 1 makes the token single-use, and requires `exp`. */
  catreplay?: 0 | 1 | 2
  catv?: 1
  /** IP addresses, CIDR prefixes and AS numbers. */
  catnip?: readonly (string | number)[]
  catu?: Partial<Record<Component, TextMatch>>
  catm?: readonly string[]
  catalpn?: readonly string[]
  cath?: Readonly<Record<string, TextMatch>>
  /** The maximum age of a proof in seconds, and whether a replayed proof is refused. */
  catdpop?: { window?: number; jti?: boolean }
  or?: readonly this[]
  nor?: readonly this[]
  and?: readonly this[]
  /**
   * The claims of this set, by name or label, that a verifier must not ignore. If it does not understand one, it
   * refuses the set.
   */
  crit?: readonly (string | number)[]
  [label: number]: unknown
}

/** Options for `mintCat`. */
export interface MintOptions extends CreateCwtOptions {
  labels?: Partial<Labels>
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

/**
 * Mints a Common Access Token. It throws a `TypeError` for a claim that is misspelt, malformed, `undefined` or
 * impossible to match, because a token without that claim would allow more.
 *
 * @example
 * const token = await mintCat({ iss, aud, exp, cnf: { jkt }, catm: ['GET'] }, { key })
 */
export async function mintCat(claims: CatClaims, options: MintOptions): Promise<Uint8Array> {
  options = option.copy(options, 'options', ['key', 'encryptionKey', 'cwtTag', 'labels', 'now'])
  const { labels, now = Date.now, ...cwtOptions } = options
  const set = writeClaimSet(claims, 'claims', readLabels(labels))
  if (!set.has(CLAIMS.iat)) set.set(CLAIMS.iat, Math.floor(option.callback(now, 'now')() / 1000))
  if (set.get(CLAIMS.catreplay) === 1) {
    if (!set.has(CLAIMS.exp)) option.wrong('claims.exp', 'is required for a single-use token')
    if (!set.has(CLAIMS.cti)) set.set(CLAIMS.cti, crypto.getRandomValues(new Uint8Array(16)))
  }
  return createCwt(set, cwtOptions)
}

type Writer = (value: unknown, name: string, labels: Labels) => unknown

function writeClaimSet(claims: unknown, path: string, labels: Labels): LabelMap {
  const set = writeMap(claims, path, (key, value, name) => {
    if (/^-?\d+$/.test(key)) return [Number(key), value]
    const write = Object.hasOwn(WRITERS, key) ? WRITERS[key] : undefined
    if (!write) option.wrong(name, `is not known; use a number or one of ${Object.keys(WRITERS).join(', ')}`)
    return [labelOf(key, name, labels), write(value, name, labels)]
  })
  const critical = (claims as CatClaims).crit ? (set.get(labels.crit as number) as number[]) : []
  return critical.every((label) => set.has(label))
    ? set
    : option.wrong(`${path}.crit`, 'lists an absent claim')
}

function labelOf(claim: string, name: string, { or, nor, and, crit, moqt, moqtReval }: Labels): number {
  const byName = new Map(Object.entries({ ...CLAIMS, or, nor, and, crit, moqt, moqtReval }))
  return byName.get(claim) ?? option.wrong(name, 'must name a claim that has a label')
}

function writeMap(
  object: unknown,
  path: string,
  writeEntry: (key: string, value: unknown, name: string) => [number | string, unknown],
): LabelMap {
  if (!isRecord(object)) option.wrong(path, 'must be a plain object')
  const entries = option.entries(object).map(([key, value]) => writeEntry(key, value, `${path}.${key}`))
  const map = new Map(entries)
  return map.size === entries.length ? map : option.wrong(path, 'has one label twice')
}

const listOf =
  (write: Writer): Writer =>
  (value, name, labels) =>
    option.list(value, name, (item) => write(item, name, labels))

const writeMatch = (match: unknown, path: string, normalise: Normaliser): LabelMap =>
  writeMap(match, path, (key, text, name) => {
    const kind = option.oneOf(key, name, ['exact', 'prefix', 'suffix', 'contains'])
    if (typeof text !== 'string') option.wrong(name, 'must be a string')
    return [MATCH_KEYS[kind], normalise(text, kind, name)]
  })

const writeCatu: Writer = (catu, path) => {
  const components = writeMap(catu, path, (key, match, name) => {
    const component = option.oneOf(key, name, COMPONENTS)
    return [COMPONENTS.indexOf(component), writeMatch(match, name, URI_NORMALISERS[component])]
  })
  checkPort(catu as NonNullable<CatClaims['catu']>, path)
  return components
}

const writeCath: Writer = (cath, path) =>
  writeMap(cath, path, (header, match, name) => [
    HEADER_NAME.test(header) ? header : option.wrong(name, 'is not the name of a header'),
    writeMatch(match, name, normaliseHeader),
  ])

const writeCnf: Writer = (cnf, path, labels) => {
  const members = writeMap(cnf, path, (key, text, name) => {
    const label = labels[option.oneOf(key, name, ['jkt', 'ckt'])]
    const bytes = backend.decodeBase64url(option.text(text, name))
    return [
      label,
      bytes?.length === THUMBPRINT_BYTES ? bytes : option.wrong(name, 'must be a SHA-256 thumbprint'),
    ]
  })
  return members.size > 0 ? members : option.wrong(path, 'must have jkt or ckt')
}

const WRITERS: Record<string, Writer> = {
  iss: option.text,
  sub: option.text,
  aud: (value, name) =>
    Array.isArray(value) ? option.list(value, name, option.text) : option.text(value, name),
  exp: option.seconds,
  nbf: option.seconds,
  iat: option.seconds,
  cti: (value, name) => (isBytes(value) && value.length > 0 ? value : option.wrong(name, 'must be bytes')),
  cnf: writeCnf,
  scope: option.text,
  catreplay: (value, name) => option.oneOf(value, name, [0, 1, 2]),
  catv: (value, name) => option.oneOf(value, name, [1]),
  catnip: listOf((entry, name) => (isUint(entry) ? entry : writeNetwork(entry, name))),
  catu: writeCatu,
  catm: listOf(normaliseMethod),
  catalpn: listOf((protocol, name) => utf8(option.text(protocol, name))),
  cath: writeCath,
  catdpop: (catdpop, path) =>
    writeMap(catdpop, path, (key, value, name) =>
      option.oneOf(key, name, ['window', 'jti']) === 'window'
        ? [CATDPOP_KEYS.window, option.integer(value, name, 1)]
        : [CATDPOP_KEYS.jti, Number(option.oneOf(value, name, [true, false]))],
    ),
  or: listOf(writeClaimSet),
  nor: listOf(writeClaimSet),
  and: listOf(writeClaimSet),
  crit: listOf((claim, name, labels) =>
    Number.isSafeInteger(claim) ? claim : labelOf(option.text(claim, name), name, labels),
  ),
}
