import { Refusal } from '@epop/core/internal/formats'
import { option } from '@epop/core/internal/options'
import { decodeMap } from '../cbor/codec.ts'
import { type LabelMap, malformed } from '../cbor/type-checks.ts'
import type { Jwk } from '../cose/cose-key.ts'
import { HEADER, isNested, type Message, parseMessage, readBytes } from '../cose/message.ts'
import { readKeys, type VerificationKey } from '../cose/verification-key.ts'
import { type Failure, toFailure, verifyMessage } from '../cose/verify.ts'
import { PROOF_TYPE } from '../proof/actx.ts'
import { checkRegistered, readRegistered } from './claims.ts'

// Two layers allow a token that is signed and then encrypted.
const MAX_LAYERS = 2

/** Options for `verifyCwt`. */
export interface VerifyCwtOptions {
  /** The keys to trust. Each needs an `alg`, and may have a `kid`. */
  keys: readonly Jwk[]
  /** If given, `iss` must be one of these. */
  issuer?: string | readonly string[]
  /** If given, `aud` must contain one of these. */
  audience?: string | readonly string[]
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

/**
 * Verifies that a CWT, given as bytes or base64, is authentic and within its `exp` and `nbf`. It does not check key
 * binding or the restrictions of a Common Access Token: `catFormat` does that.
 *
 * @example
 * const result = await verifyCwt(bytes, { keys: [{ kty: 'oct', alg: 'HS256', k }] })
 * if (result.ok) console.log(result.claims.get(CLAIMS.sub))
 */
export async function verifyCwt(
  token: Uint8Array | string,
  options: VerifyCwtOptions,
): Promise<{ ok: true; claims: LabelMap } | Failure> {
  options = option.copy(options, 'options', ['keys', 'issuer', 'audience', 'now'])
  const keys = readKeys(options.keys)
  const parties = {
    issuers: readStringList(options.issuer, 'issuer'),
    audience: readStringList(options.audience, 'audience'),
  }
  const now = option.callback(options.now, 'now') ?? Date.now
  try {
    const { claims } = await verifyLayers(parseMessage(readBytes(token)), keys)
    checkRegistered(readRegistered(claims), parties, now())
    return { ok: true, claims }
  } catch (error) {
    return toFailure(error)
  }
}

export function readStringList(names: unknown, name: string): string[] {
  return names === undefined ? [] : option.list(names, name, option.text)
}

/** Verifies or decrypts each layer (RFC 8392 §7.2). Returns the claims, and the key that was used for each layer. */
export async function verifyLayers(
  outermost: Message,
  keys: readonly VerificationKey[],
): Promise<{ claims: LabelMap; usedKeys: VerificationKey[] }> {
  const usedKeys: VerificationKey[] = []
  for (let message = outermost; ; ) {
    if (message.protectedHeader.get(HEADER.typ) === PROOF_TYPE)
      throw new Refusal('token_type', 'a token, not a proof')
    const { payload, key } = await verifyMessage(message, keys)
    usedKeys.push(key)
    if (!isNested(payload)) return { claims: decodeMap(payload, 'a map of claims'), usedKeys }
    if (usedKeys.length === MAX_LAYERS) malformed(`at most ${MAX_LAYERS} COSE layers`)
    message = parseMessage(payload)
  }
}
