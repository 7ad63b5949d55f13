import { backend, type PublicJwk, readPublicJwk } from '@epop/core/internal/crypto'
import { Refusal } from '@epop/core/internal/formats'
import { option } from '@epop/core/internal/options'
import { isObject } from '@epop/core/internal/util'
import { utf8 } from '../encoding.ts'
import { ALGORITHMS, algorithmByName, type CoseAlgorithm } from './algorithms.ts'
import type { Jwk } from './cose-key.ts'

// A shorter secret could be found by brute force from one captured token.
const MIN_HMAC_BYTES = 16

const OPERATIONS = {
  sig: { create: 'sign', verify: 'verify' },
  enc: { create: 'encrypt', verify: 'decrypt' },
}

/** A JWK that has been validated for its algorithm. */
export type CheckedKey = { kid: Uint8Array | undefined } & (
  | { algorithm: Extract<CoseAlgorithm, { type: 'Sign1' }>; jwk: PublicJwk }
  | { algorithm: Exclude<CoseAlgorithm, { type: 'Sign1' }>; secret: Uint8Array<ArrayBuffer> }
)

/** Validates a JWK that will create or verify messages. Throws a `TypeError` that names what is wrong. */
export function checkKey(jwk: Jwk, name: string, purpose: 'create' | 'verify'): CheckedKey {
  if (!isObject(jwk as unknown)) option.wrong(name, 'must be a JWK')
  const algorithm = algorithmByName(jwk.alg)
  if (!algorithm) option.wrong(`${name}.alg`, `must be one of ${ALGORITHMS.map((a) => a.name).join(', ')}`)
  const use = algorithm.type === 'Encrypt0' ? 'enc' : 'sig'
  if (jwk.use !== undefined && jwk.use !== use) option.wrong(`${name}.use`, `must be ${use}`)
  checkOperations(jwk, name, OPERATIONS[use][purpose])
  const kid = jwk.kid === undefined ? undefined : utf8(option.text(jwk.kid, `${name}.kid`))

  if (algorithm.type === 'Sign1') {
    const { kty, crv, x, y, n, e } = jwk
    try {
      return { kid, algorithm, jwk: readPublicJwk({ kty, crv, x, y, n, e }, algorithm.name) }
    } catch (error) {
      if (error instanceof Refusal) option.wrong(name, `must be ${error.expected}`)
      throw error
    }
  }

  const secret = jwk.kty === 'oct' && typeof jwk.k === 'string' ? backend.decodeBase64url(jwk.k) : undefined
  if (!secret) option.wrong(name, `must be an oct key with k in base64url, for ${algorithm.name}`)
  if (algorithm.type === 'Mac0' && secret.length < MIN_HMAC_BYTES) {
    option.wrong(`${name}.k`, `must have at least ${MIN_HMAC_BYTES} bytes`)
  }
  if (algorithm.type === 'Encrypt0' && secret.length !== algorithm.keyBytes) {
    option.wrong(`${name}.k`, `must have ${algorithm.keyBytes} bytes`)
  }
  return { kid, algorithm, secret: new Uint8Array(secret) }
}

/** RFC 7517 §4.3. */
function checkOperations({ key_ops: allowed, kty, d }: Jwk, name: string, operation: string): void {
  if (allowed === undefined) return
  const has = (wanted: string): boolean => Array.isArray(allowed) && allowed.includes(wanted)
  // WebCrypto exports a private key with only `sign`. Verification uses its public part, which that does not
  // restrict.
  const isPublicHalf = operation === 'verify' && kty !== 'oct' && d !== undefined && has('sign')
  if (!has(operation) && !isPublicHalf) option.wrong(`${name}.key_ops`, `must include ${operation}`)
}
