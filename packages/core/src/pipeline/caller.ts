import type { Auth, Scheme } from '../model/auth.ts'
import type { Proof } from '../model/proof.ts'
import type { AccessToken, TokenPayload } from '../model/token.ts'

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
