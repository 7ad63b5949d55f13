import { decodeMap } from '../cbor/codec.ts'
import type { LabelMap } from '../cbor/type-checks.ts'
import { algorithmById, type CoseType } from '../cose/algorithms.ts'
import { HEADER, isNested, parseMessage, readBytes } from '../cose/message.ts'
import { type Failure, toFailure } from '../cose/verify.ts'

/** The headers and claims of a CWT. None of them has been verified. */
export interface DecodedCwt {
  ok: true
  type: CoseType
  /** The JOSE name of the algorithm, if this package supports it. */
  alg: string | undefined
  protectedHeader: LabelMap
  unprotectedHeader: LabelMap
  /** It is `undefined` if the token is encrypted or contains another token. */
  claims: LabelMap | undefined
}

/**
 * Decodes a CWT token or proof from bytes or base64, WITHOUT verifying it. Use it only for display.
 *
 * @example
 * const decoded = decodeCwt(text)
 * console.log(decoded.ok ? decoded.claims : decoded.reason)
 */
export function decodeCwt(token: Uint8Array | string): DecodedCwt | Failure {
  try {
    const { type, protectedHeader, unprotectedHeader, content } = parseMessage(readBytes(token))
    const claims =
      type === 'Encrypt0' || isNested(content) ? undefined : decodeMap(content, 'a map of claims')
    const alg = algorithmById(protectedHeader.get(HEADER.alg))?.name
    return { ok: true, type, alg, protectedHeader, unprotectedHeader, claims }
  } catch (error) {
    return toFailure(error)
  }
}
