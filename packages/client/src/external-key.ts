// Keys whose private half never enters the process (EPOP §11.11).
import type { Algorithm } from '@epop/core'
import {
  ALGORITHMS,
  type ExternalPrivateKey,
  isExternalKey,
  Refusal,
  readPublicJwk,
  webCryptoParameters,
} from '@epop/core/internal/crypto'
import { option } from '@epop/core/internal/options'
import { withTimeout } from '@epop/core/internal/util'
import { derToRawSignature } from './der-signature.ts'

/** Options for `externalKey`. */
export interface ExternalKeyOptions {
  /** The algorithm that `sign` uses, such as `ES256`. */
  alg: Algorithm
  /** The public key. */
  jwk: JsonWebKey
  /** Signs these bytes, which are not yet hashed. An ECDSA signature may be raw or in DER. */
  sign: (bytes: Uint8Array) => Uint8Array | ArrayBuffer | Promise<Uint8Array | ArrayBuffer>
  /** How long to wait for `sign`, in milliseconds. Default: 10,000. */
  timeoutMs?: number
}

const DEFAULT_TIMEOUT_MS = 10_000
// A proof states its time before it is signed, so after a longer wait it would be too old to use.
const MAX_TIMEOUT_MS = 300_000
const ECDSA_WIDTHS: Partial<Record<Algorithm, number>> = { ES256: 32, ES384: 48, ES512: 66 }

/**
 * Creates a key pair that signs through your function, for a key in a KMS, HSM, TPM or secure enclave. Pass it
 * wherever a `keyPair` is accepted. Its `privateKey` is a placeholder, which WebCrypto itself cannot use.
 * If `sign` fails, takes too long or uses another key, the operation rejects with an error named `ExternalKeyError`.
 *
 * @example
 * const keyPair = await externalKey({ alg: 'ES256', jwk, sign: (bytes) => hsm.sign(bytes) })
 */
export async function externalKey(options: ExternalKeyOptions): Promise<CryptoKeyPair> {
  options = option.copy(options, 'options', ['alg', 'jwk', 'sign', 'timeoutMs'])
  const alg = option.oneOf(options.alg, 'alg', ALGORITHMS)
  const { sign, timeoutMs = DEFAULT_TIMEOUT_MS } = options
  if (typeof sign !== 'function') option.wrong('sign', 'must be a function')
  if (option.integer(timeoutMs, 'timeoutMs', 1) > MAX_TIMEOUT_MS) {
    option.wrong('timeoutMs', `must be at most ${MAX_TIMEOUT_MS}`)
  }
  const publicKey = await importPublicJwk(options.jwk, alg)
  const parameters = webCryptoParameters(alg, options.jwk.crv)

  // Each signature is verified here. Otherwise a wrong key would only show as the server's refusal, and
  // an issuer's `invalid_grant` makes an application discard the login.
  async function signAndVerify(data: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
    const signature = await callSigner(sign, data, timeoutMs)
    const width = ECDSA_WIDTHS[alg]
    // A raw signature can look like DER by chance, so both readings are tried.
    for (const candidate of [width && derToRawSignature(signature, width), signature]) {
      if (!candidate) continue
      if (await crypto.subtle.verify(parameters, publicKey, candidate, data).catch(() => false))
        return candidate
    }
    throw signerError(`gave a signature that does not match "jwk"; it must use that key, with ${alg}`)
  }

  const privateKey: ExternalPrivateKey = {
    type: 'private',
    algorithm: publicKey.algorithm,
    extractable: false,
    usages: ['sign'],
    sign: signAndVerify,
  }
  return { publicKey, privateKey: Object.freeze(privateKey) }
}

/** Throws if this is an external key that cannot sign at the moment. */
export async function checkCanSign({ privateKey }: CryptoKeyPair): Promise<void> {
  if (isExternalKey(privateKey)) await privateKey.sign(new TextEncoder().encode('epop key check'))
}

async function importPublicJwk(jwk: JsonWebKey, alg: Algorithm): Promise<CryptoKey> {
  try {
    const members = readPublicJwk(jwk, alg)
    return await crypto.subtle.importKey('jwk', members, webCryptoParameters(alg, jwk.crv), true, ['verify'])
  } catch (error) {
    return option.wrong(
      'jwk',
      `must be ${error instanceof Refusal ? error.expected : `a valid key for ${alg}`}`,
    )
  }
}

async function callSigner(
  sign: ExternalKeyOptions['sign'],
  data: Uint8Array,
  timeoutMs: number,
): Promise<Uint8Array<ArrayBuffer>> {
  // The signer gets a copy, because it may transfer the bytes to a worker.
  const call = async (): Promise<{ signature: unknown }> => ({ signature: await sign(data.slice()) })
  const result = await withTimeout(timeoutMs, call()).catch((cause: unknown) => {
    // The signer's own message stays out of ours, since it may quote the bytes, which can contain a token.
    throw signerError('failed; see the "cause" of this error', { cause })
  })
  if (!result) throw signerError(`did not answer within ${timeoutMs} ms`)
  const { signature } = result
  if (signature instanceof ArrayBuffer) return new Uint8Array(signature.slice(0))
  if (ArrayBuffer.isView(signature)) return new Uint8Array(signature as Uint8Array)
  throw signerError('must return the signature as bytes')
}

function signerError(problem: string, options?: ErrorOptions): Error {
  const error = new Error(`epop: the external key's "sign" function ${problem}`, options)
  return Object.assign(error, { name: 'ExternalKeyError' })
}
