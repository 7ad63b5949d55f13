import { decodeMap } from '../cbor/codec.ts'
import type { LabelMap } from '../cbor/type-checks.ts'
import { algorithmById, type CoseType } from '../cose/algorithms.ts'
import { HEADER, isNested, parseMessage, readBytes } from '../cose/message.ts'
import { type Failure, toFailure } from '../cose/verify.ts'

/** What a CWT says of itself. None of it is verified. */
export interface DecodedCwt {
  ok: true
  type: CoseType
  /** The JOSE name of the algorithm, if it is one that this package has. */
  alg: string | undefined
  protectedHeader: LabelMap
  unprotectedHeader: LabelMap
  /** Unset if the token is encrypted, or holds another token. */
  claims: LabelMap | undefined
}

/**
 * Decodes a CWT token or proof, as bytes or base64, WITHOUT verifying it. For display only.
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
