import type { Introspector } from '../issuer/introspector.ts'
import type { Keys } from '../issuer/keys.ts'
import type { Algorithm } from '../model/algorithms.ts'
import type { AccessToken, TokenFormat } from '../model/token.ts'
import type { Cache } from '../util/cache.ts'

/** A trusted issuer, and how to read its tokens. */
export interface Issuer {
  id: string
  audience: readonly string[]
  audienceClaim: string
  scopeClaim: string | undefined
  rfc9068: boolean
  algorithms: readonly Algorithm[]
  keys: Keys
  introspector: Introspector | undefined
}

/** What judges an access token. */
export interface TokenPolicy {
  issuers: readonly Issuer[]
  formats: readonly TokenFormat[]
  /** For the formats. An issuer has its own. */
  audience: readonly string[]
  decodeOpaqueNtk: boolean
  requireAth: boolean
  clockSkew: number
  now: () => number
  /** Accepted tokens, by their whole text. */
  tokens: Cache<AccessToken>
}
