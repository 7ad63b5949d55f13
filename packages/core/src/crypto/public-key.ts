// Runtimes disagree on a few signatures that no correct signer makes. These are refused before the runtime sees them.

import { backend } from '#crypto'
import type { Algorithm } from '../model/algorithms.ts'
import type { Awaitable } from '../model/awaitable.ts'
import type { PublicJwk, PublicKey } from '../model/key.ts'
import { avoidPretenuring } from '../util/memory-size.ts'
import type { Tuning } from './backend.ts'

const P25519 = 2n ** 255n - 19n
const P448 = 2n ** 448n - 2n ** 224n - 1n
const ORDER_8 = 0x7a03ac9277fdc74ec6cc392cfa53202a0f67100d760b3cba4fd84d3d706a17c7n

/** Every encoding of the y coordinate of a point of small order. With such a point as the key, anyone can sign. */
const SMALL_ORDER: Record<string, Uint8Array[]> = {
  Ed25519: littleEndian(32, [0n, 1n, P25519 - 1n, P25519, P25519 + 1n, ORDER_8, P25519 - ORDER_8]),
  Ed448: littleEndian(57, [0n, 1n, P448 - 1n, P448, P448 + 1n]),
}

/** Imports a key that gives the same verdicts on every runtime. Throws if the JWK is not a valid key. */
export function importPublicKey(jwk: PublicJwk, alg: Algorithm, tuning: Tuning): Awaitable<PublicKey> {
  if (jwk.kty === 'EC') return backend.importPublicKey(jwk, alg, tuning)
  const bytes = backend.decodeBase64url(jwk.kty === 'RSA' ? jwk.n : jwk.x) as Uint8Array
  const isAcceptable = jwk.kty === 'RSA' ? isBelow(new Uint8Array(bytes)) : isOfLargeOrder(jwk.crv)
  if (jwk.kty === 'OKP' && !isAcceptable(bytes)) throw new Error('The key is of small order')
  const withCheck = ({ verify, spki }: PublicKey): PublicKey =>
    avoidPretenuring<PublicKey>({
      spki,
      verify: (data, signature) => isAcceptable(signature) && verify(data, signature),
    })
  const key = backend.importPublicKey(jwk, alg, tuning)
  return key instanceof Promise ? key.then(withCheck) : withCheck(key)
}

/** RFC 8017 §8.1.2 and §5.2.2: an RSA signature is as long as the modulus, and less than it. */
function isBelow(modulus: Uint8Array): (signature: Uint8Array) => boolean {
  return (signature) => {
    const at = modulus.findIndex((byte, index) => byte !== signature[index])
    return signature.length === modulus.length && (signature[at] as number) < (modulus[at] as number)
  }
}

/** Checks the point at the start of a key or a signature. Its last bit is the sign of x, and is ignored. */
function isOfLargeOrder(crv: string): (point: Uint8Array) => boolean {
  return (point) =>
    !SMALL_ORDER[crv]?.some(
      (y) =>
        y[0] === point[0] &&
        y.every((byte, at) => byte === (at < y.length - 1 ? point[at] : (point[at] as number) & 0x7f)),
    )
}

function littleEndian(length: number, numbers: bigint[]): Uint8Array[] {
  return numbers.map((number) =>
    Uint8Array.from({ length }, (_, at) => Number((number >> BigInt(8 * at)) & 255n)),
  )
}
