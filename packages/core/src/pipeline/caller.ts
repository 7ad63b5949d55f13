import type { Auth, Scheme } from '../model/auth.ts'
import type { TokenPayload } from '../model/token.ts'
import type { Verified } from './check.ts'

/** Keeps the token in a private field, where loggers and `JSON.stringify` do not look and no copy reaches. */
export class Caller implements Auth {
  readonly #verified: Verified
  scheme: Scheme
  payload: TokenPayload
  scopes: string[]
  clientId: string | undefined
  expiresAt: number | undefined
  jkt: string | undefined
  proof: Auth['proof']

  constructor(verified: Verified) {
    const { check, token, possession } = verified
    const proof = possession?.proof
    this.#verified = verified
    this.scheme = check.credential.scheme
    this.payload = token.payload
    this.scopes = [...token.scopes]
    this.clientId = token.clientId
    this.expiresAt = token.expiresAt
    this.jkt = possession?.signer.jkt
    this.proof = proof && { jti: proof.jti, iat: proof.iat, rctx: proof.rctx && { ...proof.rctx } }
    if (this.proof && proof?.actx) this.proof.actx = { ...proof.actx }
  }

  get token(): string {
    return this.#verified.token.text
  }

  /** What stands behind an `auth` that the pipeline made; nothing for any other value. */
  static verifiedOf(auth: unknown): Verified | undefined {
    return typeof auth === 'object' && auth !== null && #verified in auth ? auth.#verified : undefined
  }
}
