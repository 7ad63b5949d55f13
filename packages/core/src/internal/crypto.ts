// Primitives and keys. `readPublicJwk` throws a `Refusal`.
export { backend } from '#crypto'
export { readPublicJwk, thumbprint } from '../crypto/jwk.ts'
export { webCryptoParameters } from '../crypto/parameters.ts'
export { importPublicKey } from '../crypto/public-key.ts'
export { ALGORITHMS, CURVES } from '../model/algorithms.ts'
export { type HmacKey, PRIVATE_MEMBERS, type PublicJwk } from '../model/key.ts'
export { Refusal } from '../model/refusal.ts'
export { computeCnonce, deriveCnonceKey } from '../proof/cnonce.ts'
