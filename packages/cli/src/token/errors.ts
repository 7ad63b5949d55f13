import { unescape as decodeEscapes } from 'node:querystring'
import { ResponseBodyError } from '@epop/client/oauth'
import { printable } from '@epop/core/internal/util'
import { CliError, causeOf } from '../errors.ts'

const CHECK_CLIENT = 'Check --client-id, the secret (EPOP_CLIENT_SECRET or --secret-file) and --secret-in'
const HINTS = new Map([
  ['invalid_client', CHECK_CLIENT],
  ['invalid_target', 'Check --resource'],
  ['invalid_scope', 'Check --scope'],
  ['invalid_dpop_proof', "If it does not take the key's algorithm, try a key from epop keygen --alg ES256"],
])

/** Explains why a token request failed. */
export function tokenRequestError(error: unknown, secret: string | undefined, wantsBearer = false): CliError {
  const { status, code, cause } = error as { status?: number; code?: string; cause?: unknown }

  if (error instanceof ResponseBodyError && error.status < 500) {
    const words = [error.error, error.error_description].filter(
      (text) => text && !containsSecret(String(text), secret),
    )
    const hint = wantsBearer && error.error === 'invalid_dpop_proof' ? undefined : HINTS.get(error.error)
    return new CliError(
      'refused',
      `the issuer refused: ${printable(words.join(': '))}${hint ? `. ${hint}` : ''}`,
    )
  }
  if (status === 401) return new CliError('refused', `the issuer answered 401. ${CHECK_CLIENT}`)
  if (error instanceof Error && error.message.includes('gave no DPoP token')) {
    return new CliError(
      'refused',
      'the issuer did not bind the token to the key; turn on DPoP for this client',
    )
  }
  if (code === 'OAUTH_JSON_ATTRIBUTE_COMPARISON_FAILED') {
    return new CliError(
      'usage',
      '--issuer must be spelt as the "issuer" in its metadata, host and path included',
    )
  }
  const answered = cause instanceof Response ? cause.status : status
  const problem = answered ? `it answered ${answered}, with no metadata or token` : printable(causeOf(error))
  return new CliError(
    'undecided',
    `no token from the issuer: ${problem}. Check --issuer, and that it is running`,
  )
}

/**
 * An issuer's error may quote the request, where the secret is percent-encoded and, in a Basic header, also
 * in base64.
 */
function containsSecret(text: string, secret: string | undefined): boolean {
  if (secret === undefined) return false
  const decoded = text.match(/[A-Za-z\d+/]{8,}/g)?.map((word) => Buffer.from(word, 'base64').toString()) ?? []
  return [text, ...decoded].some(
    (part) => part.includes(secret) || decodeEscapes(part.replaceAll('+', ' ')).includes(secret),
  )
}
