import type { JSONWebKeySet } from 'jose'
import type { Sodium } from '../crypto/backend.ts'
import type { Fetch } from '../issuer/fetch-json.ts'
import type { IntrospectionOptions } from '../issuer/introspection-options.ts'
import type { Algorithm, TokenAlgorithm } from '../model/algorithms.ts'
import type { Scheme } from '../model/auth.ts'
import type { Awaitable } from '../model/awaitable.ts'
import type { ContextType } from '../model/context.ts'
import type { AuthEvent } from '../model/events.ts'
import type { ProofFormat } from '../model/proof.ts'
import type { TokenFormat } from '../model/token.ts'
import type { CnonceOptions } from '../proof/cnonce.ts'
import type { NonceOptions } from '../proof/nonce.ts'
import type { ReplayStore } from '../replay/store.ts'

/** How tokens are read. An entry of `issuers` inherits these and may override them. */
export interface TokenOptions {
  /** Required. The token's `aud` must hold one of these. */
  audience?: string | readonly string[]
  /** The claim to hold against `audience`. Default: `aud`. Cognito needs `client_id`. */
  audienceClaim?: string
  /** The claim with the scopes, a path such as `realm_access.roles`, or a list to unite. Default: `scope`, else `scp`. */
  scopeClaim?: string | readonly string[]
  /** Refuses what may be an ID token or a refresh token. Default: accepts it, and warns once. */
  strictTokens?: boolean
  /** Demands RFC 9068's `typ` and claims. */
  rfc9068?: boolean
  /** Default: every asymmetric algorithm but `Ed448`; with `secret`, the three of HMAC. */
  tokenAlgorithms?: readonly TokenAlgorithm[]
  /** Seconds after their last fetch for which keys serve while the issuer is down. Default: 6 hours. */
  maxStaleKeys?: number
  /** Allows plain HTTP to the issuer beyond loopback, as inside a cluster. */
  allowHttp?: boolean
}

/** One issuer to trust. */
export interface IssuerOptions extends TokenOptions {
  /** Exactly as in the tokens' `iss`. Any text if the keys are given; else the URL for discovery. */
  issuer: string
  /** Default: from the issuer's metadata. */
  jwksUri?: string
  /** Fixed public keys, in place of any fetch. */
  jwks?: JSONWebKeySet
  /** In place of `jwks`, for tokens signed with `HS256`, `HS384` or `HS512`. At least 32 bytes. */
  secret?: string | Uint8Array
  /** Turns on opaque tokens, and asking whether a JWT is revoked. */
  introspection?: IntrospectionOptions
}

/** How proofs are judged, at an API and at an issuer alike. */
export interface ProofOptions {
  /** The algorithms that proofs may use. Default: all. */
  algorithms?: readonly Algorithm[]
  /** How old a proof may be, in seconds. Default: 60. */
  maxAge?: number
  /** How far ahead a clock may be, in seconds. Default: 30. */
  clockSkew?: number
  cnonce?: CnonceOptions
  /** Default: a store in memory, which protects one process only. */
  replay?: ReplayStore
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
  /**
   * The most client keys, and the most tokens, to cache. Default: 20,000; on Workers, 5,000. Zero turns the caches
   * off. Each cache is also limited to 24 MB, or to 8 KB for each entry that you ask for if that is more, and
   * always to an eighth of the heap.
   */
  cacheSize?: number
  /** On Node and Bun, checks proof signatures in the thread pool: more CPU for each, but on several cores. */
  threadPool?: boolean
  /** On Node, the `sodium-native` module, which then checks Ed25519 proofs. */
  sodium?: Sodium
}

/** What `createVerifier` and each adapter's `createAuth` take. */
export interface VerifierOptions extends Partial<IssuerOptions>, ProofOptions {
  /** Several issuers, in place of `issuer`. A token's `iss` only selects among them. */
  issuers?: readonly (string | IssuerOptions)[]
  /** Gives an entry as in `issuers` for an `iss` that is not listed, or nothing. That text is not yet verified. */
  resolveIssuer?: (iss: string) => Awaitable<string | IssuerOptions | null | undefined>
  /** Used for every call to an issuer, through a proxy or with a private CA say. */
  fetch?: Fetch
  /** Turns on certificate-bound tokens (RFC 8705). Gives the caller's TLS certificate, as DER or PEM. */
  // biome-ignore lint/suspicious/noExplicitAny: the request is that of whichever framework uses these options.
  clientCertificate?: (request: any) => Awaitable<Uint8Array | string | null | undefined>
  /**
   * Required for HTTP. The URL that clients call, with any prefix that a proxy strips; a list of
   * them; or `'request'` to use the framework's own view and its proxy setting.
   */
  publicUrl?: string | readonly string[]
  /** A path prefix that a gateway adds and the client never sees, such as a stage's `/prod`. */
  localPrefix?: string
  /** Set this if a gateway decodes the path, as an AWS HTTP API does. `%40` and `@` then compare equal. */
  decodedPaths?: boolean
  /** Default: EPOP and DPoP. Add Bearer while migrating. */
  schemes?: readonly Scheme[]
  /** Turns on DPoP server nonces. */
  nonce?: NonceOptions
  /** Told of each verdict and each failed fetch. Its exceptions are ignored. */
  onEvent?: (event: AuthEvent) => unknown
  /** Explains each refusal on standard error. Default: whether the `DEBUG` variable names `epop`. */
  debug?: boolean
  /** More members for the RFC 9728 document, such as `scopes_supported`. */
  resourceMetadata?: Readonly<Record<string, unknown>>
  /** For clients that wrap an opaque token in base64url inside `ntk`. */
  decodeOpaqueNtk?: boolean
  /** Accepts generic DPoP proofs over HTTP too. */
  genericDpop?: boolean
  /** The `actx` types that generic proofs may have. */
  contextTypes?: readonly ContextType[]
  /** `false` accepts generic proofs that have no `ath`. RFC 9449 proofs always need it. */
  requireAth?: boolean
  /** More encodings of generic proofs, from `@epop/cwt`. */
  proofFormats?: readonly ProofFormat[]
  /** More encodings of tokens, from `@epop/cwt`. With one, `issuer` is optional. */
  tokenFormats?: readonly TokenFormat[]
}
