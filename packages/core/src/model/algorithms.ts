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

/** For the tokens of an issuer that has a `secret`, and never for a proof. */
export const HMAC_ALGORITHMS = ['HS256', 'HS384', 'HS512'] as const

/** What an access token may be signed with. */
export type TokenAlgorithm = Algorithm | (typeof HMAC_ALGORITHMS)[number]
