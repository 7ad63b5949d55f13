import type { Backend } from './backend.ts'
import { backend as node } from './node.ts'
import { backend as web } from './web.ts'

/** Deno's `node:crypto` costs less than its WebCrypto for all but ECDSA. */
export const backend: Backend = {
  ...node,
  hasEd448: false,
  importPublicKey: (jwk, alg, tuning) => (jwk.kty === 'EC' ? web : node).importPublicKey(jwk, alg, tuning),
}
