// Primitives and keys. `readPublicJwk` throws a `Refusal`.
export { backend } from '#crypto'
export { ALGORITHMS, CURVES, webCryptoParameters } from '../crypto/algorithms.ts'
export type { HmacKey } from '../crypto/backend.ts'
export { PRIVATE_MEMBERS, type PublicJwk, readPublicJwk, thumbprint } from '../crypto/jwk.ts'
export { computeCnonce, deriveCnonceKey } from '../proof/cnonce.ts'
export { Refusal } from '../refusal.ts'
