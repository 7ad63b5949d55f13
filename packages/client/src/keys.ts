import type { Algorithm } from '@epop/core'
import {
  ALGORITHMS,
  CURVES,
  isExternalKey,
  type PublicJwk,
  Refusal,
  readPublicJwk,
  thumbprint,
  webCryptoParameters,
} from '@epop/core/internal/crypto'
import { option } from '@epop/core/internal/options'

/** The public details of a key pair. */
export interface KeyDescription {
  /** The `alg` header of proofs that this key signs. */
  alg: Algorithm
  /** The public key. */
  jwk: PublicJwk
  /** The key's RFC 7638 thumbprint. A token that is bound to the key has it in `cnf.jkt`. */
  jkt: string
}

const descriptions = new WeakMap<CryptoKey, KeyDescription>()

/**
 * Generates a key pair, by default Ed25519. The private key cannot be exported unless you set `extractable`.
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

/** Generates a key pair with the same algorithm, curve or size, usages and extractability as the given one. */
export async function generateKeyPairLike({ privateKey, publicKey }: CryptoKeyPair): Promise<CryptoKeyPair> {
  // Generating one here would silently move the session to a key in memory.
  if (isExternalKey(privateKey)) option.wrong('keyPair', 'is required to rotate an external key')
  const usages = [...privateKey.usages, ...publicKey.usages]
  return (await crypto.subtle.generateKey(
    privateKey.algorithm,
    privateKey.extractable,
    usages,
  )) as CryptoKeyPair
}

/**
 * Returns the algorithm, public JWK and thumbprint of any WebCrypto signing key pair.
 *
 * @example
 * const { jkt } = await describeKey(keyPair)
 */
export async function describeKey(keyPair: CryptoKeyPair): Promise<KeyDescription> {
  const { publicKey } = checkKeyPair(keyPair)
  const cached = descriptions.get(publicKey)
  if (cached) return cached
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

/** Rejects an unusable key from the application before any token is bound to it. */
export async function checkSuppliedKey(
  keyPair: CryptoKeyPair | undefined,
  mustBeExtractable: boolean,
): Promise<void> {
  if (keyPair === undefined) return
  await describeKey(keyPair)
  if (mustBeExtractable && !keyPair.privateKey.extractable && !isExternalKey(keyPair.privateKey)) {
    option.wrong('keyPair', 'must be extractable, since the client has "extractable" set')
  }
}

function algorithmOf(key: CryptoKey): Algorithm {
  const { name, namedCurve, hash } = key.algorithm as Partial<EcKeyAlgorithm & RsaHashedKeyAlgorithm>
  // The first match for an Edwards key is `EdDSA`, which more servers accept than `Ed25519`.
  const alg = ALGORITHMS.find((candidate) => {
    const curves = CURVES[candidate]
    if (curves) return curves.includes(name === 'ECDSA' ? String(namedCurve) : String(name))
    const rsa = webCryptoParameters(candidate, undefined)
    return rsa.name === name && rsa.hash === hash?.name
  })
  return alg ?? option.wrong('keyPair', `has the algorithm ${name}, which cannot sign proofs`)
}
