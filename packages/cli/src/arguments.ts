import { type ParseArgsConfig, parseArgs } from 'node:util'
import type { CnonceParameters } from '@epop/client'
import { backend } from '@epop/core/internal/crypto'
import { Failure, type Outcome } from './failure.ts'
import type { Io } from './io.ts'

export interface Command {
  help: string
  run(args: string[], io: Io): Promise<Outcome>
}

type Options = NonNullable<ParseArgsConfig['options']>
type Parsed<T extends Options> = ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>>

/** What a table of options parses to. */
export type Values<T extends Options> = Parsed<T>['values']

const PLAUSIBLE_OPTION = /^--?[a-zA-Z][a-z-]{0,15}$/

/** `parseArgs`, with our own messages: its own quote the argument, which may be a token. */
export function readArguments<const T extends Options>(args: string[], options: T): Parsed<T> {
  const seen = new Set<string>()
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue
    const { name, rawName, value, inlineValue } = token
    const known = Object.hasOwn(options, name) ? options[name] : undefined
    if (!known)
      usage(`${PLAUSIBLE_OPTION.test(rawName) ? rawName : 'an argument'} is no option here; see --help`)
    if (known.type === 'boolean' && value !== undefined) usage(`--${name} takes no value`)
    // An empty value is mostly an unset shell variable, but `-d ''` is how curl posts nothing.
    const isMissing = value === undefined || (value === '' && name !== 'data')
    if (known.type === 'string' && (isMissing || (!inlineValue && /^-./.test(value)))) {
      usage(`--${name} needs a value; write --${name}=VALUE for one that starts with a dash`)
    }
    if (known.type === 'string' && !known.multiple && seen.has(name)) usage(`--${name} is given twice`)
    seen.add(name)
  }
  return parseArgs({ args, options, allowPositionals: true })
}

export function usage(message: string): never {
  throw new Failure('usage', message)
}

/** One of `allowed`, in any letter case. */
export function readChoice<T extends string>(text: string, name: string, allowed: readonly T[]): T {
  const choice = allowed.find((candidate) => candidate.toLowerCase() === text.toLowerCase())
  return choice ?? usage(`${name} must be one of ${allowed.join(', ')}`)
}

export function readSeconds(text: string | undefined, name: string, least: number): number | undefined {
  if (text === undefined) return undefined
  const isValid = /^\d{1,6}$/.test(text) && Number(text) >= least
  return isValid ? Number(text) : usage(`${name} must be a whole number of seconds, ${least} to 999999`)
}

export function readUrl(text: string, name: string): URL {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) usage(`${name} must be a full http(s):// URL`)
  const url = new URL(text)
  if (url.username || url.password) usage(`${name} must have no user name or password`)
  url.hash = ''
  return url
}

export function readMethod(text = 'GET'): string {
  return /^[a-z-]{1,24}$/i.test(text) ? text.toUpperCase() : usage('--method must be a word such as POST')
}

export const CNONCE_OPTIONS = {
  'cnonce-step': { type: 'string' },
  'cnonce-seed': { type: 'string' },
} as const

export function readCnonce(values: Values<typeof CNONCE_OPTIONS>): CnonceParameters | undefined {
  const step = readSeconds(values['cnonce-step'], '--cnonce-step', 1)
  const seed = values['cnonce-seed']
  if (seed === undefined) return step === undefined ? undefined : { step }
  if (backend.decodeBase64url(seed)?.length !== 32) usage('--cnonce-seed must be 32 bytes as base64url')
  // A verifier demands an id beside a seed, though it only publishes it.
  return { step: step ?? 30, seed, seedId: 'cli' }
}
