import { Buffer } from 'node:buffer'

const [SEQUENCE, INTEGER, ONE_LENGTH_BYTE] = [0x30, 0x02, 0x81]
const HEAD = 3

/** An ECDSA signature as JOSE and COSE spell it, `r` and `s` side by side, in the DER of RFC 3279 §2.2.3. */
export function toDer(signature: Uint8Array): Uint8Array {
  const half = signature.length / 2
  const der = Buffer.allocUnsafe(HEAD + 2 * (3 + half))
  let to = HEAD
  for (const end of [half, 2 * half]) {
    // DER has no leading zeros, but for one that keeps the number from reading as negative.
    let from = end - half
    while (from < end - 1 && signature[from] === 0) from++
    const needsZero = (signature[from] as number) >= 0x80
    der[to++] = INTEGER
    der[to++] = end - from + Number(needsZero)
    if (needsZero) der[to++] = 0
    while (from < end) der[to++] = signature[from++] as number
  }
  const length = to - HEAD
  const start = length < 0x80 ? 1 : 0
  der[start] = SEQUENCE
  if (start === 0) der[1] = ONE_LENGTH_BYTE
  der[2] = length
  return new Uint8Array(der.buffer, der.byteOffset + start, to - start)
}
