import type { Algorithm } from '@epop/core'

/** A COSE message with one recipient (RFC 9052). */
export type CoseType = 'Sign1' | 'Mac0' | 'Encrypt0'

/** An algorithm by its JOSE name, and its COSE id (RFC 9053, RFC 8230). */
export type CoseAlgorithm =
  | { type: 'Sign1'; name: Algorithm; id: number }
  | { type: 'Mac0'; name: string; id: number; hashBits: 256 | 384 | 512; tagBytes: number }
  | { type: 'Encrypt0'; name: string; id: number; keyBytes: number }

export const ALGORITHMS: readonly CoseAlgorithm[] = [
  { type: 'Sign1', name: 'ES256', id: -7 },
  { type: 'Sign1', name: 'ES384', id: -35 },
  { type: 'Sign1', name: 'ES512', id: -36 },
  { type: 'Sign1', name: 'EdDSA', id: -8 },
  { type: 'Sign1', name: 'PS256', id: -37 },
  { type: 'Mac0', name: 'HS256', id: 5, hashBits: 256, tagBytes: 32 },
  { type: 'Mac0', name: 'HS384', id: 6, hashBits: 384, tagBytes: 48 },
  { type: 'Mac0', name: 'HS512', id: 7, hashBits: 512, tagBytes: 64 },
  { type: 'Mac0', name: 'HS256/64', id: 4, hashBits: 256, tagBytes: 8 },
  { type: 'Encrypt0', name: 'A128GCM', id: 1, keyBytes: 16 },
  { type: 'Encrypt0', name: 'A192GCM', id: 2, keyBytes: 24 },
  { type: 'Encrypt0', name: 'A256GCM', id: 3, keyBytes: 32 },
]

export const IV_BYTES = 12

export function algorithmById(id: unknown): CoseAlgorithm | undefined {
  return ALGORITHMS.find((algorithm) => algorithm.id === id)
}

export function algorithmByName(name: unknown): CoseAlgorithm | undefined {
  // WebCrypto exports an Edwards key under either name (RFC 9864).
  const known = name === 'Ed25519' ? 'EdDSA' : name
  return ALGORITHMS.find((algorithm) => algorithm.name === known)
}
