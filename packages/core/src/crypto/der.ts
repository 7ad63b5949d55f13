const [SEQUENCE, INTEGER, ONE_LENGTH_BYTE] = [0x30, 0x02, 0x81]

/** An ECDSA signature as JOSE and COSE spell it, `r` and `s` side by side, in the DER of RFC 3279 §2.2.3. */
export function toDer(signature: Uint8Array): number[] {
  const half = signature.length / 2
  const body: number[] = []
  for (const end of [half, 2 * half]) {
    // DER has no leading zeros, but for one that keeps the number from reading as negative.
    let start = end - half
    while (start < end - 1 && signature[start] === 0) start++
    if ((signature[start] as number) < 0x80) body.push(INTEGER, end - start)
    else body.push(INTEGER, end - start + 1, 0)
    for (let at = start; at < end; at++) body.push(signature[at] as number)
  }
  return (body.length < 0x80 ? [SEQUENCE, body.length] : [SEQUENCE, ONE_LENGTH_BYTE, body.length]).concat(
    body,
  )
}
