import { Buffer } from 'node:buffer'

const [SEQUENCE, INTEGER, ONE_LENGTH_BYTE] = [0x30, 0x02, 0x81]
const MAX_HEADER_BYTES = 3

/** Converts an ECDSA signature from the `r || s` form of JOSE and COSE to DER (RFC 3279 §2.2.3). */
export function toDer(signature: Uint8Array): Uint8Array {
  const half = signature.length / 2
  const der = Buffer.allocUnsafe(MAX_HEADER_BYTES + 2 * (3 + half))
  let to = MAX_HEADER_BYTES
  for (const end of [half, 2 * half]) {
    // A DER integer has no leading zeros, except one that keeps it from being read as negative.
    let from = end - half
    while (from < end - 1 && signature[from] === 0) from++
    const needsZero = (signature[from] as number) >= 0x80
    der[to++] = INTEGER
    der[to++] = end - from + Number(needsZero)
    if (needsZero) der[to++] = 0
    while (from < end) der[to++] = signature[from++] as number
  }
  const length = to - MAX_HEADER_BYTES
  const start = length < 0x80 ? 1 : 0
  der[start] = SEQUENCE
  if (start === 0) der[1] = ONE_LENGTH_BYTE
  der[2] = length
  return new Uint8Array(der.buffer, der.byteOffset + start, to - start)
}
