import { backend } from '@epop/core/internal/crypto'
import { option } from '@epop/core/internal/options'
import { isRecord } from '@epop/core/internal/util'
import { isBytes, isUint, type LabelMap } from '../cbor/shape.ts'
import { type CreateCwtOptions, createCwt } from '../cwt/create.ts'
import { CLAIMS, type Labels, readLabels } from '../labels.ts'
import { utf8 } from '../text.ts'
import type { CatClaims } from './claims.ts'
import { MATCH_KEYS } from './match.ts'
import { writeNetwork } from './network.ts'
import { CATDPOP_KEYS, THUMBPRINT_BYTES } from './possession.ts'
import { COMPONENTS } from './uri.ts'

/** What `mintCat` takes. */
export interface MintOptions extends CreateCwtOptions {
  labels?: Partial<Labels>
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

type Writer = (value: unknown, name: string, labels: Labels) => unknown

/**
 * Mints a Common Access Token. A claim that is misspelt, ill-formed or `undefined` is a `TypeError`,
 * since a token without it would allow more.
 *
 * @example
 * const token = await mintCat({ iss, aud, exp, cnf: { jkt }, catm: ['GET'] }, { key })
 */
export async function mintCat(claims: CatClaims, options: MintOptions): Promise<Uint8Array> {
  option.members(options, 'options', ['key', 'encryptionKey', 'cwtTag', 'labels', 'now'])
  const { labels, now = Date.now, ...sealing } = options
  const set = writeSet(claims, 'claims', readLabels(labels))
  if (!set.has(CLAIMS.iat)) set.set(CLAIMS.iat, Math.floor(option.callback(now, 'now')() / 1000))
  if (set.get(CLAIMS.catreplay) === 1) {
    if (!set.has(CLAIMS.exp)) option.wrong('claims.exp', 'is required for a single-use token')
    if (!set.has(CLAIMS.cti)) set.set(CLAIMS.cti, crypto.getRandomValues(new Uint8Array(16)))
  }
  return createCwt(set, sealing)
}

function writeSet(claims: unknown, path: string, labels: Labels): LabelMap {
  const { or, nor, and } = labels
  const labelsByName: Record<string, number> = { ...CLAIMS, or, nor, and }
  return writeMap(claims, path, (key, value, name) => {
    if (/^-?\d+$/.test(key)) return [Number(key), value]
    const write = Object.hasOwn(WRITERS, key) ? WRITERS[key] : undefined
    if (!write) option.wrong(name, `is not known; use a number or one of ${Object.keys(WRITERS).join(', ')}`)
    return [labelsByName[key] as number, write(value, name, labels)]
  })
}

function writeMap(
  object: unknown,
  path: string,
  writeEntry: (key: string, value: unknown, name: string) => [number | string, unknown],
): LabelMap {
  if (!isRecord(object)) option.wrong(path, 'must be a plain object')
  const entries = Object.entries(object).map(([key, value]) => writeEntry(key, value, `${path}.${key}`))
  const map = new Map(entries)
  return map.size === entries.length ? map : option.wrong(path, 'has one label twice')
}

const listOf =
  (write: Writer): Writer =>
  (value, name, labels) =>
    option.list(value, name, (item) => write(item, name, labels))

const writeMatch = (match: unknown, path: string): LabelMap =>
  writeMap(match, path, (key, text, name) => [
    MATCH_KEYS[option.oneOf(key, name, ['exact', 'prefix', 'suffix', 'contains'])],
    typeof text === 'string' ? text : option.wrong(name, 'must be a string'),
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
  catu: (catu, path) =>
    writeMap(catu, path, (key, match, name) => [
      COMPONENTS.indexOf(option.oneOf(key, name, COMPONENTS)),
      writeMatch(match, name),
    ]),
  catm: listOf(option.text),
  catalpn: listOf((protocol, name) => utf8(option.text(protocol, name))),
  cath: (cath, path) => writeMap(cath, path, (header, match, name) => [header, writeMatch(match, name)]),
  catdpop: (catdpop, path) =>
    writeMap(catdpop, path, (key, value, name) =>
      option.oneOf(key, name, ['window', 'jti']) === 'window'
        ? [CATDPOP_KEYS.window, option.integer(value, name, 1)]
        : [CATDPOP_KEYS.jti, Number(option.oneOf(value, name, [true, false]))],
    ),
  or: listOf(writeSet),
  nor: listOf(writeSet),
  and: listOf(writeSet),
}
