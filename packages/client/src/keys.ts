import type { Algorithm } from '@epop/core'
import {
  ALGORITHMS,
  CURVES,
  type PublicJwk,
  Refusal,
  readPublicJwk,
  thumbprint,
  webCryptoParameters,
} from '@epop/core/internal/crypto'
import { option } from '@epop/core/internal/options'

/** The public side of a key pair. */
export interface KeyDescription {
  /** What proofs from this key name as `alg`. */
  alg: Algorithm
  jwk: PublicJwk
  /** The RFC 7638 thumbprint, which a bound token has as `cnf.jkt`. */
  jkt: string
}

const descriptions = new WeakMap<CryptoKey, KeyDescription>()

/**
 * Makes a key pair: Ed25519 unless you name another algorithm, with a private key that no script can read.
 *
 * @example
 * const keyPair = await generateKeyPair()
 */
export async function generateKeyPair(
  alg: Algorithm = 'Ed25519',
  options: { extractable?: boolean } = {},
): Promise<CryptoKeyPair> {
  option.members(options, 'options', ['extractable'])
  const crv = CURVES[option.oneOf(alg, 'alg', ALGORITHMS)]?.[0]
  const size = crv ? {} : { modulusLength: 2048, publicExponent: new Uint8Array([1, 0, 1]) }
  const parameters = { ...webCryptoParameters(alg, crv), ...size }
  const extractable = option.flag(options.extractable, 'extractable')
  return (await crypto.subtle.generateKey(parameters, extractable, ['sign', 'verify'])) as CryptoKeyPair
}

/** A new pair with the algorithm, curve or size, usages and extractability of the given one. */
export async function generateKeyPairLike({ privateKey, publicKey }: CryptoKeyPair): Promise<CryptoKeyPair> {
  const usages = [...privateKey.usages, ...publicKey.usages]
  return (await crypto.subtle.generateKey(
    privateKey.algorithm,
    privateKey.extractable,
    usages,
  )) as CryptoKeyPair
}

/**
 * The algorithm, public JWK and thumbprint of any WebCrypto signing key pair.
 *
 * @example
 * const { jkt } = await describeKey(keyPair)
 */
export async function describeKey(keyPair: CryptoKeyPair): Promise<KeyDescription> {
  const { publicKey } = checkKeyPair(keyPair)
  const known = descriptions.get(publicKey)
  if (known) return known
  const alg = algorithmOf(publicKey)
  const { kty, crv, x, y, n, e } = await crypto.subtle.exportKey('jwk', publicKey)
  try {
    const jwk = Object.freeze(readPublicJwk({ kty, crv, x, y, n, e }, alg))
    const description = Object.freeze({ alg, jwk, jkt: await thumbprint(jwk) })
    descriptions.set(publicKey, description)
    return description
  } catch (error) {
    throw error instanceof Refusal ? new TypeError(`epop: "keyPair" must be ${error.expected}`) : error
  }
}

export function checkKeyPair(keyPair: CryptoKeyPair): CryptoKeyPair {
  const isPair = keyPair?.privateKey?.type === 'private' && keyPair.publicKey?.type === 'public'
  return isPair
    ? keyPair
    : option.wrong('keyPair', 'must be a CryptoKeyPair, such as generateKeyPair() gives')
}

function algorithmOf(key: CryptoKey): Algorithm {
  const { name, namedCurve, hash } = key.algorithm as Partial<EcKeyAlgorithm & RsaHashedKeyAlgorithm>
  // The first match for an Edwards key is `EdDSA`, the name that every server knows.
  const alg = ALGORITHMS.find((candidate) => {
    const curves = CURVES[candidate]
    if (curves) return curves.includes(name === 'ECDSA' ? String(namedCurve) : String(name))
    const rsa = webCryptoParameters(candidate, undefined)
    return rsa.name === name && rsa.hash === hash?.name
  })
  return alg ?? option.wrong('keyPair', `has the algorithm ${name}, which cannot sign proofs`)
}
