import { Refusal } from '@epop/core/internal/formats'
import { option } from '@epop/core/internal/options'
import { decodeMap } from '../cbor/codec.ts'
import { type LabelMap, malformed } from '../cbor/type-checks.ts'
import type { Jwk } from '../cose/cose-key.ts'
import { HEADER, isNested, type Message, parseMessage, readBytes } from '../cose/message.ts'
import { type Opener, readKeys } from '../cose/verification-key.ts'
import { type Failure, openMessage, toFailure } from '../cose/verify.ts'
import { PROOF_TYPE } from '../proof/actx.ts'
import { checkRegistered, readRegistered } from './claims.ts'

// Enough to sign and then encrypt.
const MAX_LAYERS = 2

/** What `verifyCwt` takes. */
export interface VerifyCwtOptions {
  /** The keys to trust. Each needs an `alg`, and may have a `kid`. */
  keys: readonly Jwk[]
  /** If given, `iss` must be one of these. */
  issuer?: string | readonly string[]
  /** If given, `aud` must hold one of these. */
  audience?: string | readonly string[]
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

/**
 * Verifies a CWT, as bytes or base64: it is authentic and within its `exp` and `nbf`. Key binding and
 * the restrictions of a Common Access Token are not checked here: `catFormat` does that.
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
    issuers: readNames(options.issuer, 'issuer'),
    audience: readNames(options.audience, 'audience'),
  }
  const now = option.callback(options.now, 'now') ?? Date.now
  try {
    const { claims } = await openCwt(parseMessage(readBytes(token)), keys)
    checkRegistered(readRegistered(claims), parties, now())
    return { ok: true, claims }
  } catch (error) {
    return toFailure(error)
  }
}

export function readNames(names: unknown, name: string): string[] {
  return names === undefined ? [] : option.list(names, name, option.text)
}

/** RFC 8392 §7.2. Also gives the key that opened each layer. */
export async function openCwt(
  outermost: Message,
  keys: readonly Opener[],
): Promise<{ claims: LabelMap; openedBy: Opener[] }> {
  const openedBy: Opener[] = []
  for (let message = outermost; ; ) {
    if (message.protectedHeader.get(HEADER.typ) === PROOF_TYPE)
      throw new Refusal('token_type', 'a token, not a proof')
    const { payload, key } = await openMessage(message, keys)
    openedBy.push(key)
    if (!isNested(payload)) return { claims: decodeMap(payload, 'a map of claims'), openedBy }
    if (openedBy.length === MAX_LAYERS) malformed(`at most ${MAX_LAYERS} COSE layers`)
    message = parseMessage(payload)
  }
}
