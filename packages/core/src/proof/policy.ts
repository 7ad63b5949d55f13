import type { Tuning } from '../crypto/backend.ts'
import type { Algorithm } from '../model/algorithms.ts'
import type { ContextTypes } from '../model/context.ts'
import type { ProofFormat, ProofHeader } from '../model/proof.ts'
import type { Cache } from '../util/cache.ts'
import type { CnonceSettings } from './cnonce.ts'
import type { Nonces } from './nonce.ts'

/** What any server needs to judge a proof, be it an API or an issuer. Durations are in seconds. */
export interface ProofPolicy {
  algorithms: readonly Algorithm[]
  clockSkew: number
  cnonce: CnonceSettings
  now: () => number
  tuning: Tuning
  /** Checked headers with their imported keys, by the header's text. */
  headers: Cache<ProofHeader>
}

/** What DPoP adds to that, at an API. */
export interface DpopPolicy extends ProofPolicy {
  nonces: Nonces | undefined
  /** Whether generic proofs pass over HTTP too. */
  genericDpop: boolean
  contextTypes: ContextTypes
  formats: readonly ProofFormat[]
}
