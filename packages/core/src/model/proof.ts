import type { Actx, ContextTypes } from './context.ts'
import type { Data, ProofKey } from './key.ts'

export const DPOP_TYPE = 'dpop+jwt'
export const GENERIC_TYPE = 'dpop-proof+jwt'
export const ENVELOPE_TYPE = 'epop+jwt'

/** What an envelope is made for (EPOP §3.2). */
export interface Rctx {
  /** The URL or URN of the target. */
  res?: string
  /** The protocol's action. */
  method?: string
  /** A correlation id. */
  id?: string
}

/** A proof of any type and format, parsed and not yet trusted. */
export interface Proof {
  /** The header's `typ`. */
  type: string
  /** What to cache once the proof is accepted. */
  header?: ProofHeader
  key: ProofKey
  signed: Data
  signature: Uint8Array
  jti: string
  /** In seconds. */
  iat: number
  /** DPoP's `htu` and `htm` are read into `res` and `method`. */
  rctx?: Rctx
  actx?: Actx
  /** EPOP's nested credential. */
  ntk?: string
  cnonce?: string
  /** The `cnf.jkt` that an envelope declares. */
  declaredJkt?: string
  /** The access token's hash, as base64url. */
  ath?: string
  nonce?: string
}

/** What a format reads from the wire. Core checks `alg`, `jwk`, `jti` and `iat` as it does for a JWT. */
export interface ParsedProof
  extends Pick<Proof, 'type' | 'signed' | 'signature' | 'rctx' | 'actx' | 'ath' | 'nonce'> {
  alg: unknown
  jwk: unknown
  jti: unknown
  iat: unknown
}

/** An encoding of generic DPoP proofs other than JWT. `@epop/cwt` gives one. */
export interface ProofFormat {
  /** Gives nothing for bytes of another format, and throws a `Refusal` for a bad proof of its own. */
  read(bytes: Uint8Array, contextTypes: ContextTypes): ParsedProof | undefined
}

/** A header that passed step 2. */
export interface ProofHeader {
  text: string
  type: string
  key: ProofKey
}

/** When a proof was made, in milliseconds, and who says so. */
export interface ProofTime {
  at: number
  by: 'iat' | 'nonce'
}
