import { base64url, decodeProtectedHeader, importJWK, type JWK } from 'jose'
import type { RequestHeaders } from './fixtures.ts'
import type { Batch } from './measure.ts'

const keys = new Map<string, CryptoKey>()

/** The baseline in WebCrypto: `subtle.verify` on a DPoP proof's own bytes, with the key imported and all decoding done. */
export async function bareWebVerify(requests: RequestHeaders[]): Promise<Batch> {
  const batch: Batch = []
  for (const { dpop = '' } of requests) {
    const [header = '', payload, encoded = ''] = dpop.split('.')
    const { jwk, alg } = decodeProtectedHeader(dpop)
    const key = keys.get(header) ?? ((await importJWK(jwk as JWK, alg)) as CryptoKey)
    keys.set(header, key)
    const parameters = { name: key.algorithm.name, hash: 'SHA-256' }
    const signed = new TextEncoder().encode(`${header}.${payload}`)
    const signature = new Uint8Array(base64url.decode(encoded))
    batch.push(async () => {
      if (!(await crypto.subtle.verify(parameters, key, signature, signed))) throw new Error('Bad signature')
    })
  }
  return batch
}
