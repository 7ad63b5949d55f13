import { type CnonceParameters, createEnvelope } from '@epop/client'
import type { Rctx } from '@epop/core'
import { option } from '@epop/core/internal/options'
import type { Awaitable } from '@epop/core/internal/util'

/** Who signs. Every client helper takes these. */
export interface SignerOptions {
  /** The key that the token is bound to. */
  keyPair: CryptoKeyPair
  /** The token, or a function that gives the current one for each envelope. */
  accessToken: string | (() => Awaitable<string>)
  /** The receiver's cnonce settings, if it has any. See `cnonceOf` in `@epop/client`. */
  cnonce?: CnonceParameters
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

/** Checks the options, which may have the members in `more` too, and gives a function that makes envelopes. */
export function envelopeSigner<Options extends SignerOptions>(
  options: Options,
  more: readonly (keyof Options)[],
): (rctx: Rctx) => Promise<string> {
  option.members(options, 'options', ['keyPair', 'accessToken', 'cnonce', 'now', ...more])
  const { keyPair, accessToken, cnonce, now } = options
  if (!keyPair?.privateKey || !keyPair.publicKey) option.wrong('keyPair', 'must be a CryptoKeyPair')
  if (typeof accessToken !== 'function') option.text(accessToken, 'accessToken')
  if (cnonce !== undefined) {
    option.members(cnonce, 'cnonce', ['step', 'seed', 'seedId'])
    option.integer(cnonce.step, 'cnonce.step', 1)
  }
  option.callback(now, 'now')

  return async (rctx) => {
    const token = typeof accessToken === 'function' ? await accessToken() : accessToken
    return createEnvelope({ keyPair, accessToken: option.text(token, 'accessToken'), rctx, cnonce, now })
  }
}
