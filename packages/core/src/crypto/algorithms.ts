export const ALGORITHMS = [
  'EdDSA',
  'Ed25519',
  'Ed448',
  'ES256',
  'ES384',
  'ES512',
  'PS256',
  'PS384',
  'PS512',
  'RS256',
  'RS384',
  'RS512',
] as const

/** A signature algorithm. All are asymmetric (EPOP §3.1, RFC 9449 §4.2). */
export type Algorithm = (typeof ALGORITHMS)[number]

/** The curves that each algorithm works on. RSA algorithms are not listed. */
export const CURVES: Partial<Record<Algorithm, readonly string[]>> = {
  EdDSA: ['Ed25519', 'Ed448'],
  Ed25519: ['Ed25519'],
  Ed448: ['Ed448'],
  ES256: ['P-256'],
  ES384: ['P-384'],
  ES512: ['P-521'],
}

/** The digest size in bits of an ECDSA or RSA algorithm. */
export function digestBits(alg: Algorithm): number {
  return Number(alg.slice(2))
}

/** Parameters that WebCrypto takes alike for import, signing and verification. */
export interface WebCryptoParameters {
  name: string
  hash?: string
  namedCurve?: string
  saltLength?: number
}

/** WebCrypto's name for an algorithm on a curve. */
export function webCryptoParameters(alg: Algorithm, crv: string | undefined): WebCryptoParameters {
  if (alg.startsWith('Ed')) return { name: crv ?? 'Ed25519' }
  const bits = digestBits(alg)
  const hash = `SHA-${bits}`
  if (alg.startsWith('ES')) return { name: 'ECDSA', hash, namedCurve: crv }
  if (alg.startsWith('PS')) return { name: 'RSA-PSS', hash, saltLength: bits / 8 }
  return { name: 'RSASSA-PKCS1-v1_5', hash }
}
