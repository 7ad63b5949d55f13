import type { Reason } from '@epop/core'
import { Refusal } from '@epop/core/internal/formats'
import { option } from '@epop/core/internal/options'
import { isBytes, isSameBytes, isText, optional } from '../cbor/type-checks.ts'
import { utf8 } from '../encoding.ts'
import { algorithmById } from './algorithms.ts'
import type { Jwk } from './cose-key.ts'
import {
  authenticatedBytes,
  checkHeaders,
  HEADER,
  headerOf,
  type Message,
  parseMessage,
  readBytes,
} from './message.ts'
import { readKeys, type VerificationKey } from './verification-key.ts'

/** The result for a token, proof or message that was refused. */
export interface Failure {
  ok: false
  reason: Reason
  /** A description of what was expected, for your logs. It never quotes the input. */
  detail?: string
}

/** Converts a `Refusal` to a result. Any other exception is a programming error, and is rethrown. */
export function toFailure(error: unknown): Failure {
  if (!(error instanceof Refusal)) throw error
  const { reason, expected } = error
  return typeof expected === 'string'
    ? { ok: false, reason, detail: `expected ${expected}` }
    : { ok: false, reason }
}

const UNDERSTOOD = [HEADER.alg, HEADER.kid, HEADER.iv]

/** Options for `verifyCose`. */
export interface VerifyCoseOptions {
  keys: readonly Jwk[]
  /** Additional data that the message authenticates but does not contain (RFC 9052 §4.3). */
  externalAad?: Uint8Array
}

/**
 * Verifies or decrypts one COSE message with any payload.
 *
 * @example
 * const result = await verifyCose(bytes, { keys })
 * if (result.ok) console.log(result.payload)
 */
export async function verifyCose(
  message: Uint8Array | string,
  options: VerifyCoseOptions,
): Promise<{ ok: true; payload: Uint8Array } | Failure> {
  option.members(options, 'options', ['keys', 'externalAad'])
  const { externalAad } = options
  if (externalAad !== undefined && !isBytes(externalAad)) option.wrong('externalAad', 'must be bytes')
  const keys = readKeys(options.keys)
  try {
    const { payload } = await verifyMessage(parseMessage(readBytes(message)), keys, externalAad)
    return { ok: true, payload: new Uint8Array(payload) }
  } catch (error) {
    return toFailure(error)
  }
}

/** The key decides the algorithm. The headers only narrow down which keys to try. */
export async function verifyMessage(
  message: Message,
  keys: readonly VerificationKey[],
  externalAad?: Uint8Array,
): Promise<{ payload: Uint8Array; key: VerificationKey }> {
  checkHeaders(message, UNDERSTOOD)
  const alg = message.protectedHeader.get(HEADER.alg)
  if (alg !== undefined && algorithmById(alg)?.type !== message.type) {
    throw new Refusal('token_algorithm', `a supported algorithm for COSE_${message.type}`)
  }
  // COSE requires a byte string as `kid`, but Fastly's library writes text.
  const given = headerOf(message, HEADER.kid)
  const kid = isText(given) ? utf8(given) : optional(given, isBytes, 'bytes or text as kid')

  const authenticated = authenticatedBytes(message, externalAad)
  let reason: 'token_key_unknown' | 'token_algorithm' | 'token_signature' = 'token_key_unknown'
  for (const key of keys) {
    if (kid && key.kid && !isSameBytes(kid, key.kid)) continue
    if (alg === undefined ? key.algorithm.type !== message.type : key.algorithm.id !== alg) {
      if (reason === 'token_key_unknown') reason = 'token_algorithm'
      continue
    }
    const payload = await key.verify(message, authenticated)
    if (payload) return { payload, key }
    reason = 'token_signature'
  }
  throw new Refusal(reason)
}
