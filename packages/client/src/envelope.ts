import type { Rctx } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { ENVELOPE_TYPE } from '@epop/core/internal/wire'
import { type CnonceParameters, makeCnonce } from './cnonce.ts'
import { checkKeyPair } from './keys.ts'
import { randomJti, signProof } from './sign.ts'

export interface EnvelopeOptions {
  keyPair: CryptoKeyPair
  /** What goes into `ntk`: the access token or, for an issuer, a refresh token or an inner envelope. */
  accessToken?: string
  /** What the envelope is for. Without `res` and `method`, whoever receives it can spend it elsewhere. */
  rctx?: Rctx
  /** The target's cnonce settings. */
  cnonce?: CnonceParameters
  /** The `cnf.jkt` to declare, for a code exchange or a key rotation. */
  jkt?: string
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

/**
 * Makes an EPOP envelope. It is good for one request.
 *
 * @example
 * const envelope = await createEnvelope({ keyPair, accessToken, rctx: { res: url, method: 'GET' } })
 * await fetch(url, { headers: { authorization: `EPOP ${envelope}` } })
 */
export async function createEnvelope(options: EnvelopeOptions): Promise<string> {
  options = option.copy(options, 'options', ['keyPair', 'accessToken', 'rctx', 'cnonce', 'jkt', 'now'])
  const { keyPair, cnonce, jkt, now = Date.now } = options
  const { publicKey } = checkKeyPair(keyPair)
  const rctx =
    options.rctx === undefined ? undefined : option.copy(options.rctx, 'rctx', ['res', 'method', 'id'])
  for (const [name, value] of Object.entries(rctx ?? {})) option.optional(value, `rctx.${name}`, option.text)
  const jti = randomJti()
  const iat = Math.floor(now() / 1000)
  return signProof(keyPair, ENVELOPE_TYPE, {
    jti,
    iat,
    ntk: option.optional(options.accessToken, 'accessToken', option.text),
    cnonce: cnonce && (await makeCnonce(publicKey, cnonce, jti, iat)),
    rctx,
    cnf: jkt === undefined ? undefined : { jkt: option.text(jkt, 'jkt') },
  })
}
