import type { Introspector } from '../issuer/introspector.ts'
import type { Keys } from '../issuer/key-set.ts'
import type { TokenAlgorithm } from '../model/algorithms.ts'
import type { Awaitable } from '../model/awaitable.ts'
import type { AccessToken, TokenFormat } from '../model/token.ts'
import type { Cache } from '../util/cache.ts'
import type { Secret } from './secret.ts'

/** How an issuer's tokens are read. */
export interface Reading {
  audience: readonly string[]
  audienceClaim: string
  scopeClaims: readonly string[] | undefined
  rfc9068: boolean
  algorithms: readonly TokenAlgorithm[]
  /** Told of a token that may be no access token for this API. Under `strictTokens` it throws a `Refusal`. */
  doubt(reason: 'token_type' | 'token_audience', expected: string): void
}

/** A trusted issuer. */
export interface Issuer extends Reading {
  id: string
  keys: Keys | Secret
  introspector: Introspector | undefined
  /** Rejects unless its keys can be had. */
  ready(): Promise<unknown>
}

/** An issuer that `resolveIssuer` gave. */
export interface Tenant extends Issuer {
  /** Whether it may still be trusted without asking again. */
  isCurrent(): boolean
  /** When `isCurrent` turns false, in milliseconds. */
  trustedUntil: number
  /** The memory that it holds, apart from fetched documents, which have a cache of their own. */
  bytes: number
  /** Remembers it and its keys, once they have verified a token. */
  keep(): void
}

/** What judges an access token. */
export interface TokenPolicy {
  /** The listed issuers, by `iss`. */
  issuers: ReadonlyMap<string, Issuer>
  /** Those of them that can be asked about an opaque token. */
  introspecting: readonly Issuer[]
  findTenant: ((iss: unknown) => Awaitable<Tenant | undefined>) | undefined
  formats: readonly TokenFormat[]
  /** For the formats. An issuer has its own. */
  audience: readonly string[]
  decodeOpaqueNtk: boolean
  requireAth: boolean
  /** Whether `schemes` has Bearer. If not, that scheme carries certificate-bound tokens only. */
  acceptsUnbound: boolean
  clientCertificate: ((request: unknown) => unknown) | undefined
  clockSkew: number
  now: () => number
  /** Accepted tokens. */
  tokens: Cache<AccessToken>
}
