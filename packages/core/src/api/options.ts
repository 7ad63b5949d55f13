import type { JSONWebKeySet } from 'jose'
import type { Sodium } from '../crypto/backend.ts'
import type { Fetch } from '../issuer/fetch-json.ts'
import type { IntrospectionOptions } from '../issuer/introspection-options.ts'
import type { Algorithm, TokenAlgorithm } from '../model/algorithms.ts'
import type { Auth, Scheme } from '../model/auth.ts'
import type { Awaitable } from '../model/awaitable.ts'
import type { ContextType, ProofFormat } from '../model/proof.ts'
import type { AuthEvent } from '../model/result.ts'
import type { TokenFormat } from '../model/token.ts'
import type { CnonceOptions } from '../proof/cnonce.ts'
import type { NonceOptions } from '../proof/nonce.ts'
import type { ReplayStore } from '../replay/store.ts'

/** How access tokens are validated. An entry of `issuers` inherits these and may override them. */
export interface TokenOptions {
  /** Required. The token's `aud` must contain one of these. */
  audience?: string | readonly string[]
  /** The claim that must match `audience`. Default: `aud`. Cognito needs `client_id`. */
  audienceClaim?: string
  /**
   * The claim that contains the scopes. It may be a path such as `realm_access.roles`, or a list of claims whose
   * scopes are combined. Default: `scope`, or else `scp`.
   */
  scopeClaim?: string | readonly string[]
  /** Refuses a token that may be an ID token or a refresh token. By default it is accepted, with one warning. */
  strictTokens?: boolean
  /** Requires the `typ` and the claims of RFC 9068. */
  rfc9068?: boolean
  /** Default: every asymmetric algorithm except `Ed448`, or the three HMAC algorithms if `secret` is set. */
  tokenAlgorithms?: readonly TokenAlgorithm[]
  /**
   * For how many seconds a token is still accepted after its `exp`. Default: 0. At most 300. It does not apply to
   * Common Access Tokens.
   */
  expiryTolerance?: number
  /** For how many seconds cached keys may be used while the issuer is down. Default: 6 hours. */
  maxStaleKeys?: number
  /** Allows plain HTTP to an issuer that is not on loopback, for example inside a cluster. */
  allowHttp?: boolean
}

/** One issuer to trust. */
export interface IssuerOptions extends TokenOptions {
  /** Must equal the tokens' `iss`. It is also the URL for discovery, unless you give the keys or `jwksUri`. */
  issuer: string
  /** The URL of the issuer's keys. Default: the one in the issuer's metadata. */
  jwksUri?: string
  /** The issuer's public keys. With these, no keys are fetched. */
  jwks?: JSONWebKeySet
  /** The issuer's one public key or certificate, as PEM text. With it, no keys are fetched. */
  publicKey?: string
  /** The shared secret, of at least 32 bytes, for tokens that are signed with `HS256`, `HS384` or `HS512`. */
  secret?: string | Uint8Array
  /** Turns on token introspection (RFC 7662), for opaque tokens and for checking whether a JWT is revoked. */
  introspection?: IntrospectionOptions
}

/** How proofs are verified. APIs and issuers take the same options. */
export interface ProofOptions {
  /** The algorithms that proofs may use. Default: all. */
  algorithms?: readonly Algorithm[]
  /** How old a proof may be, in seconds. Default: 60. */
  maxAge?: number
  /** How far ahead a clock may be, in seconds. Default: 30. */
  clockSkew?: number
  cnonce?: CnonceOptions
  /** Where used proofs are recorded. Default: a store in memory, which protects one process only. */
  replay?: ReplayStore
  /** Returns the time in milliseconds. Default: `Date.now`. */
  now?: () => number
  /**
   * The most client keys, and the most tokens, to cache. Default: 20,000; on Workers, 5,000. Zero turns the caches
   * off. Each cache is also limited to 24 MB, or to 8 KB for each entry that you ask for if that is more, and
   * always to an eighth of the heap.
   */
  cacheSize?: number
  /** On Node and Bun, checks proof signatures in the thread pool. Each costs more CPU, but several cores can work. */
  threadPool?: boolean
  /** On Node, the `sodium-native` module, which then checks Ed25519 proofs. */
  sodium?: Sodium
}

/** What `createVerifier` and each adapter's `createAuth` take. */
export interface VerifierOptions extends Partial<IssuerOptions>, ProofOptions {
  /** Several issuers, in place of `issuer`. A token's `iss` only selects among them. */
  issuers?: readonly (string | IssuerOptions)[]
  /** Returns an entry like those of `issuers` for an unlisted `iss`, or nothing to refuse it. `iss` is not verified yet. */
  resolveIssuer?: (iss: string) => Awaitable<string | IssuerOptions | null | undefined>
  /** The `fetch` for every call to an issuer. Set it to use a proxy or a private CA. */
  fetch?: Fetch
  /** Turns on certificate-bound tokens (RFC 8705). It must return the caller's TLS certificate, as DER or PEM. */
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
  /** The schemes to accept. Default: EPOP and DPoP. Add Bearer while migrating. */
  schemes?: readonly Scheme[]
  /** The HTTP header that holds the credential, for a gateway that moves it. Default: `authorization`. */
  authorizationHeader?: string
  /**
   * Is asked about every verified caller, at every guard, even if the token is cached. `true` gives 401. An
   * exception, any other result than a boolean, or no result within 5 seconds gives 503.
   */
  isRevoked?: (auth: Auth) => Awaitable<boolean>
  /** Turns on DPoP server nonces. */
  nonce?: NonceOptions
  /**
   * Is called for each accepted, refused or observed request, and for each failed fetch. Its exceptions are ignored.
   * A function that declares a second parameter also receives the framework's request, if there is one. Do not log
   * that object: its headers contain the token.
   */
  // biome-ignore lint/suspicious/noExplicitAny: a listener names its own framework's request type
  onEvent?: (event: AuthEvent, request?: any) => unknown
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
  /** Further encodings of generic proofs, from `@epop/cwt`. */
  proofFormats?: readonly ProofFormat[]
  /** Further encodings of tokens, from `@epop/cwt`. With one, `issuer` is optional. */
  tokenFormats?: readonly TokenFormat[]
}
