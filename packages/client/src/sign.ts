import { backend, webCryptoParameters } from '@epop/core/internal/crypto'
import type { JsonObject } from '@epop/core/internal/util'
import { describeKey } from './keys.ts'

const encoder = new TextEncoder()

const encodePart = (part: JsonObject): string => backend.encodeBase64url(encoder.encode(JSON.stringify(part)))

/** 128 random bits (EPOP §11.2). */
export function randomJti(): string {
  return backend.encodeBase64url(crypto.getRandomValues(new Uint8Array(16)))
}

/** Signs a JWT whose header carries the public key. */
export async function signProof(keyPair: CryptoKeyPair, typ: string, claims: JsonObject): Promise<string> {
  const { alg, jwk } = await describeKey(keyPair)
  const signed = `${encodePart({ typ, alg, jwk })}.${encodePart(claims)}`
  const parameters = webCryptoParameters(alg, jwk.kty === 'RSA' ? undefined : jwk.crv)
  const signature = await crypto.subtle.sign(parameters, keyPair.privateKey, encoder.encode(signed))
  return `${signed}.${backend.encodeBase64url(new Uint8Array(signature))}`
}
