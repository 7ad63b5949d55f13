import type { Algorithm } from '../model/algorithms.ts'

/** The digest size in bits of an ECDSA or RSA algorithm. */
export function digestBits(alg: Algorithm): number {
  return Number(alg.slice(2))
}

/** Parameters that WebCrypto accepts for import, signing and verification. */
export interface WebCryptoParameters {
  name: string
  hash?: string
  namedCurve?: string
  saltLength?: number
}

/** The WebCrypto parameters for a JOSE algorithm and curve. */
export function webCryptoParameters(alg: Algorithm, crv: string | undefined): WebCryptoParameters {
  if (alg.startsWith('Ed')) return { name: crv ?? 'Ed25519' }
  const bits = digestBits(alg)
  const hash = `SHA-${bits}`
  if (alg.startsWith('ES')) return { name: 'ECDSA', hash, namedCurve: crv }
  if (alg.startsWith('PS')) return { name: 'RSA-PSS', hash, saltLength: bits / 8 }
  return { name: 'RSASSA-PKCS1-v1_5', hash }
}
