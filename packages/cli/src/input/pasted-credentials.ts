import type { Scheme } from '@epop/core'
import { backend } from '@epop/core/internal/crypto'
import { jwtHeaderOf } from '@epop/core/internal/wire'
import { CliError } from '../errors.ts'
import { pickVariable, readVariables } from './env-file.ts'
import { cleanPastedText, parseWrappedJson, unquote } from './text.ts'

/** The credentials in a pasted text. At least one of `value` and `proof` is set. */
export interface PastedCredentials {
  scheme?: Scheme
  /** What follows the scheme, or the whole text if that is a bare value. */
  value?: string
  /** A `DPoP` header's value. */
  proof?: string
  /** Whether the text is a token response whose `token_type` is Bearer. */
  isBearerResponse?: boolean
}

export const SCHEMES: readonly Scheme[] = ['EPOP', 'DPoP', 'Bearer']

// A value may span wrapped lines. It ends at a quote, at the next header, or at the next status line of `curl
// -v`.
const HEADER =
  /(?<![\w-])(authorization|dpop)["']?\s*:\s*["'`]?([^"'`]*?)(?=["'`]|\n[\w-]+:|\n[<*{}]| dpop:|$)/gi
const TOKEN_VARIABLES = ['EPOP_TOKEN', 'ACCESS_TOKEN', 'TOKEN']
// The signature sizes of HMAC, ECDSA and EdDSA. The size of an RSA signature is a multiple of 128.
const SIGNATURE_BYTES = [32, 48, 64, 96, 114, 132]
const MAX_LINES = 1000
// Visible ASCII, without quotes and braces.
const CREDENTIAL_CHARACTERS = /^[!#-&(-_a-z|~]+$/

/** Finds a credential in header lines, a curl command, a token response or a `.env` file, or reads a bare one. */
export function readPasted(raw: string, name: string): PastedCredentials {
  const text = unquote(withoutVariables(cleanPastedText(raw), name))
  const headers = new Map<string, string>()
  for (const [, header = '', value = ''] of text.matchAll(HEADER)) {
    if (headers.has(header.toLowerCase())) fail(name, `has more than one ${header} header`)
    headers.set(header.toLowerCase(), value)
  }
  if (headers.size === 0) return readTokenResponse(text, name) ?? readAuthorization(text, name)

  const authorization = headers.get('authorization')
  const proof = headers.get('dpop')
  return {
    ...(authorization !== undefined && readAuthorization(authorization, name)),
    ...(proof !== undefined && { proof: joinWrappedLines(proof, name) }),
  }
}

/** Whether the text is a `.env` file with a token in it, whatever else it holds. */
export function setsToken(raw: string): boolean {
  const variables = readVariables(cleanPastedText(raw))
  return TOKEN_VARIABLES.some((variable) => variables?.has(variable))
}

function withoutVariables(text: string, name: string): string {
  const variables = readVariables(text)
  if (!variables) return text
  // Among several variables, one such as GITHUB_TOKEN is another service's secret, and must not be sent.
  const [only = '', ...others] = variables.keys()
  const wanted = others.length === 0 && /^[A-Z_]*TOKEN$/.test(only) ? [only] : TOKEN_VARIABLES
  const isScript = !wanted.some((variable) => variables.has(variable)) && text.search(HEADER) >= 0
  return isScript ? text : pickVariable(variables, wanted, name).trim()
}

/** Returns the access token if the text is a token response (RFC 6749 §5.1). */
function readTokenResponse(text: string, name: string): PastedCredentials | undefined {
  const json = parseWrappedJson(text, name)
  if (!json) return undefined
  const token = json.access_token
  if (typeof token !== 'string') fail(name, 'is JSON without an access_token')
  const isBearerResponse = typeof json.token_type === 'string' && /^bearer$/i.test(json.token_type)
  return { ...readAuthorization(token, name), ...(isBearerResponse && { isBearerResponse }) }
}

function readAuthorization(text: string, name: string): PastedCredentials {
  const [word = ''] = text.split(/\s/, 1)
  const scheme = SCHEMES.find((candidate) => candidate.toLowerCase() === word.toLowerCase())
  return { scheme, value: joinWrappedLines(scheme ? unquote(text.slice(word.length).trim()) : text, name) }
}

/** Joins the lines of a wrapped credential. It throws if the text seems to contain something else as well. */
function joinWrappedLines(text: string, name: string): string {
  const pieces = text.trim().split(/\s+/)
  const value = pieces.join('')
  if (value === '') fail(name, 'is empty')
  if (value.startsWith('-----BEGIN')) fail(name, 'is a PEM file, not a credential')
  if (/…|\.\.\./.test(value)) fail(name, 'was cut short: it has an ellipsis')
  if (!CREDENTIAL_CHARACTERS.test(value))
    fail(name, 'has a stray quote or another character that no credential has')
  if (pieces.length === 1) return value
  // A JWT's header marks its start and its signature's size marks its end, so spaces inside one can safely be
  // removed.
  if (jwtHeaderOf(value)) {
    const size = backend.decodeBase64url(value.slice(value.lastIndexOf('.') + 1))?.length
    if (size !== undefined && (size % 128 === 0 || SIGNATURE_BYTES.includes(size))) return value
    fail(name, 'is cut short, or has more in it than one credential')
  }
  const startsJwt = (piece: string, at: number): boolean =>
    at > 0 && piece.startsWith('eyJ') && jwtHeaderOf(pieces.slice(at).join('')) !== undefined
  if (pieces.length > MAX_LINES || pieces.some(startsJwt) || /[^\S\n]/.test(text.trim())) {
    fail(name, 'has more in it than one credential and its scheme (EPOP, DPoP or Bearer)')
  }
  return value
}

function fail(name: string, problem: string): never {
  throw new CliError('input', `${name} ${problem}`)
}
