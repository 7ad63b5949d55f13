// Key stores give an ECDSA signature in DER (RFC 3279 §2.2.3). JWS and COSE need r and s at a fixed width.

const [SEQUENCE, INTEGER, ONE_LENGTH_BYTE] = [0x30, 0x02, 0x81]

/**
 * Returns r and s with `width` bytes each, or `undefined` if the input is no sequence of two such integers.
 * The caller verifies the result, so this does not check that the encoding is canonical.
 */
export function derToRawSignature(der: Uint8Array, width: number): Uint8Array<ArrayBuffer> | undefined {
  if (der[0] !== SEQUENCE) return undefined
  const raw = new Uint8Array(2 * width)
  let at = der[1] === ONE_LENGTH_BYTE ? 3 : 2
  for (const end of [width, 2 * width]) {
    const [tag, length = 0] = der.subarray(at)
    let integer = der.subarray(at + 2, at + 2 + length)
    // DER puts a zero before an integer whose first bit is set.
    if (integer[0] === 0) integer = integer.subarray(1)
    if (tag !== INTEGER || integer.length > width) return undefined
    raw.set(integer, end - integer.length)
    at += 2 + length
  }
  return raw
}
