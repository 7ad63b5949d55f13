import type { JWK } from 'jose'

/** How to ask an issuer about opaque tokens (RFC 7662). */
export interface IntrospectionOptions {
  clientId: string
  clientSecret?: string
  /** A private JWK, in place of `clientSecret`. */
  privateKey?: JWK
  /** Default: `private_key_jwt` with a `privateKey`, else `client_secret_basic`. */
  authMethod?: 'client_secret_basic' | 'client_secret_post' | 'private_key_jwt'
  /** Default: from the issuer's metadata. */
  endpoint?: string
  /** What to send for EPOP. Default: the envelope if the issuer's metadata announces EPOP, else the token. */
  mode?: 'envelope' | 'token'
  /** Whether a token is this issuer's, by its prefix say. Required with several issuers. */
  owns?: (token: string) => boolean
  /** `false` asks on every request. Default: an answer is kept while the proof that caused it is fresh. */
  cache?: boolean
  /** Accepts answers with neither `token_type` nor `aud`. Only for issuers that never describe refresh tokens. */
  allowUntyped?: boolean
  /** Calls beyond this many at once get 503. Default: 128. */
  maxInFlight?: number
}
