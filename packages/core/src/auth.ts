import type { Actx } from './proof/context.ts'
import type { Proof, Rctx } from './proof/proof.ts'
import type { AccessToken, TokenPayload } from './token/token.ts'

export const SCHEMES = ['EPOP', 'DPoP', 'Bearer'] as const

/** An HTTP authentication scheme. */
export type Scheme = (typeof SCHEMES)[number]

/**
 * The verified caller. Logging, spreading or serialising it leaves the token out.
 *
 * @example
 * app.get('/me', auth.protect(), (req, res) => res.json({ user: req.auth?.payload.sub }))
 */
export interface Auth {
  scheme: Scheme
  /** The access token. A binary token is given as base64url. */
  readonly token: string
  /** The token's claims, frozen. */
  payload: TokenPayload
  scopes: string[]
  clientId: string | undefined
  /** The token's `exp`, in seconds. Only an introspected token or a CAT can lack one. */
  expiresAt: number | undefined
  /** The thumbprint of the caller's key. Unset for Bearer. */
  jkt: string | undefined
  /** For DPoP, `rctx` holds `htu` as `res` and `htm` as `method`. Unset for Bearer. */
  proof: { jti: string; iat: number; rctx: Rctx | undefined; actx?: Actx } | undefined
}

/** Keeps the token in a private field, where loggers and `JSON.stringify` do not look. */
export class Caller implements Auth {
  readonly #token: string
  scheme: Scheme
  payload: TokenPayload
  scopes: string[]
  clientId: string | undefined
  expiresAt: number | undefined
  jkt: string | undefined
  proof: Auth['proof']

  constructor(scheme: Scheme, token: AccessToken, proof?: Proof, jkt?: string) {
    this.#token = token.text
    this.scheme = scheme
    this.payload = token.payload
    this.scopes = [...token.scopes]
    this.clientId = token.clientId
    this.expiresAt = token.expiresAt
    this.jkt = jkt
    this.proof = proof && { jti: proof.jti, iat: proof.iat, rctx: proof.rctx && { ...proof.rctx } }
    if (this.proof && proof?.actx) this.proof.actx = { ...proof.actx }
  }

  get token(): string {
    return this.#token
  }
}
