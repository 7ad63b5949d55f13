import { type ParseArgsConfig, parseArgs } from 'node:util'
import type { CnonceParameters } from '@epop/client'
import { backend } from '@epop/core/internal/crypto'
import { CliError, type Outcome } from './errors.ts'
import type { Io } from './io.ts'

export interface Command {
  help: string
  run(args: string[], io: Io): Promise<Outcome>
}

type Options = NonNullable<ParseArgsConfig['options']>
type Parsed<T extends Options> = ReturnType<typeof parseArgs<{ options: T; allowPositionals: true }>>

/** The values that `parseArgs` returns for a table of options. */
export type Values<T extends Options> = Parsed<T>['values']

const PLAUSIBLE_OPTION = /^--?[a-zA-Z][a-z-]{0,15}$/

/**
 * Runs `parseArgs` with our own error messages, because Node's messages quote the argument, which may be a
 * token.
 */
export function readArguments<const T extends Options>(args: string[], options: T): Parsed<T> {
  const seen = new Set<string>()
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue
    const { name, rawName, value, inlineValue } = token
    const known = Object.hasOwn(options, name) ? options[name] : undefined
    if (!known)
      failUsage(`${PLAUSIBLE_OPTION.test(rawName) ? rawName : 'an argument'} is no option here; see --help`)
    if (known.type === 'boolean' && value !== undefined) failUsage(`--${name} takes no value`)
    // An empty value is usually an unset shell variable, but `-d ''` is how curl posts an empty body.
    const isMissing = value === undefined || (value === '' && name !== 'data')
    if (known.type === 'string' && (isMissing || (!inlineValue && /^-./.test(value)))) {
      failUsage(`--${name} needs a value; write --${name}=VALUE for one that starts with a dash`)
    }
    if (known.type === 'string' && !known.multiple && seen.has(name)) failUsage(`--${name} is given twice`)
    seen.add(name)
  }
  return parseArgs({ args, options, allowPositionals: true })
}

export function failUsage(message: string): never {
  throw new CliError('usage', message)
}

/** Returns the member of `allowed` that matches `text`, ignoring letter case. */
export function readChoice<T extends string>(text: string, name: string, allowed: readonly T[]): T {
  const choice = allowed.find((candidate) => candidate.toLowerCase() === text.toLowerCase())
  return choice ?? failUsage(`${name} must be one of ${allowed.join(', ')}`)
}

export function readSeconds(text: string | undefined, name: string, least: number): number | undefined {
  if (text === undefined) return undefined
  const isValid = /^\d{1,6}$/.test(text) && Number(text) >= least
  return isValid ? Number(text) : failUsage(`${name} must be a whole number of seconds, ${least} to 999999`)
}

export function readUrl(text: string, name: string): URL {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) failUsage(`${name} must be a full http(s):// URL`)
  const url = new URL(text)
  if (url.username || url.password) failUsage(`${name} must have no user name or password`)
  url.hash = ''
  return url
}

export function readRes(text: string | undefined): string | undefined {
  return text === undefined || URL.canParse(text)
    ? text
    : failUsage('--res must be a URI, such as urn:shop:orders')
}

export function readMethod(text = 'GET'): string {
  return /^[a-z-]{1,24}$/i.test(text) ? text.toUpperCase() : failUsage('--method must be a word such as POST')
}

export const CNONCE_OPTIONS = {
  'cnonce-step': { type: 'string' },
  'cnonce-seed': { type: 'string' },
} as const

export function readCnonce(values: Values<typeof CNONCE_OPTIONS>): CnonceParameters | undefined {
  const step = readSeconds(values['cnonce-step'], '--cnonce-step', 1)
  const seed = values['cnonce-seed']
  if (seed === undefined) return step === undefined ? undefined : { step }
  if (backend.decodeBase64url(seed)?.length !== 32) failUsage('--cnonce-seed must be 32 bytes as base64url')
  // A verifier requires a seed to have an id, although it only publishes that id.
  return { step: step ?? 30, seed, seedId: 'cli' }
}
